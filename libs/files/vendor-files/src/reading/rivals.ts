// Two lines that give the same fact are rivals: neither is chosen over the other.
import type { FileOptions } from '../options/import-options';
import { quoted } from '../report/wording';
import type { ColumnRole } from '../vocabulary/column-role';
import { splitUnit } from '../vocabulary/figures';
import { type Facts, type Stated, unitFor } from '../vocabulary/roles';

const MOST_RIVALS = 20;
/** One figure, rounded in two units, differs by up to this part; a nominal bore, such as DN 80 and 3 in, by more. */
const [ROUNDING, NOMINAL_ROUNDING] = [0.01, 0.07];

/** Adds facts to others. A fact that is there already becomes a rival of the new one. */
export function addFacts(facts: Facts, more: Facts): Facts {
  for (const [role, stated] of Object.entries(more) as [ColumnRole, Stated][])
    facts[role] = withRival(stated, facts[role]);
  return facts;
}

export function withRival(stated: Stated, earlier: Stated | undefined): Stated {
  if (!earlier) return stated;
  const { rivals = [], ...rival } = earlier;
  return { ...stated, rivals: [...(stated.rivals ?? []), rival, ...rivals].slice(0, MOST_RIVALS) };
}

/** Has a key for each fact that an option can give. */
export function optionFacts(options: FileOptions): Facts {
  const { vendor, model, speed, stages, impeller, diameterUnit = 'mm' } = options;
  const given = (cell: string | number | undefined, unit?: string): Stated | undefined =>
    cell === undefined ? undefined : { cell, unit };
  return {
    vendor: given(vendor),
    model: given(model),
    speed: given(speed),
    stages: given(stages),
    impeller: given(impeller, diameterUnit),
  };
}

type Figure = [value: number, written: Stated];

export function isSameFigure(role: ColumnRole, [a, one]: Figure, [b, other]: Figure): boolean {
  const factorOf = ({ cell, unit }: Stated): number =>
    unitFor(role, splitUnit(cell).unit ?? unit)?.factor ?? 1;
  if (factorOf(one) === factorOf(other)) return a === b;
  const rounding = role === 'suction' || role === 'discharge' ? NOMINAL_ROUNDING : ROUNDING;
  return Math.abs(a - b) <= rounding * Math.abs(a);
}

export function describeRivals(name: string, ...both: [Stated, Stated]): string {
  const [first, second] = both.map(({ cell, at }) => {
    const place = at && [at.sheet && `sheet ${quoted(at.sheet)}`, `row ${at.row}`].filter(Boolean).join(', ');
    return place ? `${quoted(cell)} (${place})` : quoted(cell);
  });
  return `the ${name} could be ${first} or ${second}`;
}
