import type { UnitSystem } from '@pumpselect/hydraulics';
import type { OutputCell } from '@pumpselect/tables';
import { type Figure, figureDigits, figureUnit, figureValue, knownFigures } from '@pumpselect/wording';

export type Row = OutputCell[];

/** A column holds figures of every size, so each is rounded itself rather than by the column's format. */
export function roundedCell<S>(figure: Figure<S>, subject: S, units: UnitSystem): OutputCell {
  const value = figureValue(figure, subject, units);
  return typeof value === 'number' ? Number(figureDigits(figure, subject, units).replaceAll(',', '')) : value;
}

/** A row for each figure that any subject has: its label, its unit, and a cell for each subject. */
export function figureRows<S>(
  figures: readonly Figure<S>[],
  subjects: readonly S[],
  units: UnitSystem,
): Row[] {
  return knownFigures(figures, subjects, units).map((figure) => [
    figure.label,
    figureUnit(figure, units),
    ...subjects.map((subject) => roundedCell(figure, subject, units)),
  ]);
}

export function section(title: string, rows: Row[]): Row[] {
  return rows.length > 0 ? [[], [title.toUpperCase()], ...rows] : [];
}
