import type { TableRow } from '@pumpselect/tables';
import { attributeFor } from '../vocabulary/attributes';
import { headingOf } from './heading';

/** The lines under a table that are not the heading of the next one. */
export interface Footer {
  /** Pump data of the table above. */
  own: TableRow[];
  /** Could be of the pump above or of the one below. */
  unclear: TableRow[];
}

/** Where the lines between two tables stand. */
export interface Spacing {
  /** The numbers of the rows that have an empty row above them, since the last row of data. */
  gaps: number[];
  /** No table follows. */
  isLast: boolean;
  /** The first pump's data stood above its model, so the next one's may too. */
  dataLeads: boolean;
}

/** A line belongs to the table that it touches. One that touches both, or neither, is unclear. */
export function footerOf(lines: TableRow[], { gaps, isLast, dataLeads }: Spacing): Footer {
  const footer: Footer = { own: [], unclear: [] };
  const model = lines.find(namesModel);
  for (const line of lines) {
    if (line === model) break;
    if (rolesOf(line).length === 0) continue;
    const touchesAbove = !gaps.some((row) => row <= line.number);
    const touchesBelow =
      !isLast && !gaps.some((row) => row > line.number && row <= (model?.number ?? Infinity));
    const isData = statesPumpData(line);
    if (touchesAbove && !touchesBelow) {
      if (isData) footer.own.push(line);
      else if (model && !isLast) footer.unclear.push(line);
    } else if (isData && model && !isLast && !dataLeads && touchesAbove === touchesBelow)
      footer.unclear.push(line);
  }
  return footer;
}

export function hasDataAboveModel(lines: TableRow[]): boolean {
  return lines.slice(0, Math.max(0, lines.findIndex(namesModel))).some(statesPumpData);
}

function rolesOf(line: TableRow): string[] {
  return Object.keys(headingOf([line], undefined).facts);
}

function statesPumpData(line: TableRow): boolean {
  const roles = rolesOf(line);
  return roles.length > 0 && roles.every((role) => attributeFor(role));
}

function namesModel(line: TableRow): boolean {
  const { facts, titleModel } = headingOf([line], undefined);
  return (facts.model ?? titleModel) !== undefined;
}
