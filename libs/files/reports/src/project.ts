import type { Project } from '@pumpselect/selection';
import type { OutputCell } from '@pumpselect/tables';
import { NOT_KNOWN } from '@pumpselect/wording';

export const PROJECT_LABELS: Record<keyof Project, string> = {
  number: 'Project',
  revision: 'Revision',
  preparedBy: 'Prepared by',
  checkedBy: 'Checked by',
};

/** A document's title block. Empty where no project is stated; otherwise whole, so that a missing check shows. */
export function projectFields(stated: Project | null | undefined): [label: string, value: string][] {
  const project = stated ?? {};
  const keys = Object.keys(PROJECT_LABELS) as (keyof Project)[];
  return keys.some((key) => project[key])
    ? keys.map((key) => [PROJECT_LABELS[key], project[key] || NOT_KNOWN])
    : [];
}

/** The same, for a sheet whose columns are a label, a unit and then values. */
export function projectRows(project: Project | undefined): OutputCell[][] {
  return projectFields(project).map(([label, value]) => [label, null, value]);
}

/** The parts of a footer, after the project's number and revision, so that a loose page can be placed. */
export function footerOf({ number, revision }: Project = {}, ...parts: string[]): string {
  const reference = [number && `Project ${number}`, revision && `rev. ${revision}`]
    .filter(Boolean)
    .join(', ');
  return [reference, ...parts].filter(Boolean).join(' · ');
}
