import type { PumpAttributes, PumpIdentity } from '@pumpselect/curves';
import type { ColumnRole } from '../options/mapping';
import type { Findings } from '../report/findings';
import { quoted } from '../report/wording';
import { type Attribute, ATTRIBUTES, CURRENCIES } from '../vocabulary/attributes';
import { type Facts, type Stated, unitFor } from '../vocabulary/roles';
import { spellingKey } from '../vocabulary/spelling';
import { type CellReader, nameOf } from './cell-reader';

const LONGEST_NAME = 200;
const SPEED_RPM: [number, number] = [50, 30_000];
const STAGES: [number, number] = [1, 500];
const IMPELLER_MM: [number, number] = [10, 5000];
const MONEY = /^(?:([A-Z]{3}|[€£]|[A-Z]{0,2}\$) ?)?([\d.,'’\s]{1,30}?)(?: ?([A-Z]{3}|[€£$]))?$/;

/** Reads what a row and its surroundings state of a pump. What it cannot read, it reports. */
export class PumpFacts {
  constructor(
    private readonly cells: CellReader,
    private readonly findings: Findings,
  ) {}

  /** The parts that are stated; undefined if one cannot be read. */
  identity(facts: Facts): Partial<PumpIdentity> | undefined {
    const [vendor, model] = [this.name('vendor', facts.vendor), this.name('model', facts.model)];
    const speedRpm = this.within('speed', facts.speed, SPEED_RPM);
    const stages = this.within('stages', facts.stages, STAGES);
    if (vendor === '' || model === '' || Number.isNaN(speedRpm) || Number.isNaN(stages)) return undefined;
    if (stages === undefined || Number.isInteger(stages)) return { vendor, model, speedRpm, stages };
    this.findings.error(
      'impossible-value',
      `stages ${stages} is not a whole number; correct it`,
      this.cells.subject,
    );
    return undefined;
  }

  /** In mm; null for all impellers; NaN if it cannot be read. */
  impeller(impeller: Stated | undefined): number | null {
    if (!impeller || /^all$/i.test(String(impeller.cell))) return null;
    const cell = typeof impeller.cell === 'string' ? impeller.cell.replace(/^[Øø⌀] ?/, '') : impeller.cell;
    const mm = this.within('impeller', { ...impeller, cell }, IMPELLER_MM);
    return mm === undefined ? null : Math.round(mm * 100) / 100;
  }

  attributes(facts: Facts): PumpAttributes {
    const all = withCurrency(facts);
    const attributes: Record<string, unknown> = {};
    for (const attribute of ATTRIBUTES) {
      const stated = all[attribute.role];
      const value = stated && this.inPlace(stated, () => this.attribute(attribute, stated));
      if (value !== undefined && !Number.isNaN(value)) attributes[attribute.field] = value;
    }
    return attributes;
  }

  private attribute(
    { role, range, choices }: Attribute,
    stated: Stated,
  ): number | string | boolean | undefined {
    if (range) {
      const [, nominal] = /^DN ?(\d+)$/i.exec(String(stated.cell)) ?? [];
      return this.within(role, nominal ? { cell: nominal, unit: 'mm' } : stated, range);
    }
    const choice = choices!.get(spellingKey(String(stated.cell)));
    if (choice !== undefined) return choice;
    const known = [...new Set(choices!.values())];
    const mend =
      choices === CURRENCIES ? 'write its ISO code, such as EUR' : `write one of ${known.join(', ')}`;
    const problem = `${nameOf(role)} ${quoted(stated.cell)} is not known`;
    // A yes or no that is left out would count in the pump's favour.
    if (typeof known[0] === 'boolean')
      this.findings.error('unknown-value', `${problem}; ${mend}`, this.cells.subject);
    else this.findings.warn('unknown-value', `${problem}, and is left out; ${mend}`, this.cells.subject);
    return undefined;
  }

  private name(role: ColumnRole, stated: Stated | undefined): string | undefined {
    const name = stated && String(stated.cell).replace(/[\r\n\t]+/g, ' ');
    if (!name || name.length <= LONGEST_NAME) return name;
    this.findings.error(
      'name-too-long',
      `${role} ${quoted(name)} has more than ${LONGEST_NAME} characters; shorten it`,
      this.cells.subject,
    );
    return '';
  }

  private within(role: ColumnRole, stated: Stated | undefined, range: [number, number]): number | undefined {
    return stated && this.inPlace(stated, () => this.measured(role, stated, range));
  }

  /** Findings name the row of a caption, not that of the point which is being read. */
  private inPlace<T>({ at }: Stated, read: () => T): T {
    const outer = this.cells.caption;
    this.cells.caption = at ?? outer;
    const value = read();
    this.cells.caption = outer;
    return value;
  }

  private measured(
    role: ColumnRole,
    stated: Stated,
    [lowest, highest]: [number, number],
  ): number | undefined {
    if (stated.unit !== undefined && !unitFor(role, stated.unit)) {
      this.findings.error(
        'unknown-unit',
        `${quoted(stated.unit)} is not a unit of ${nameOf(role)}; correct it`,
        this.cells.subject,
      );
      return NaN;
    }
    const value = this.cells.measure(role, stated.cell, this.cells.unitOf(role, stated.unit)?.unit);
    if (value === undefined || !(value < lowest || value > highest)) return value;
    const read = String(value) === String(stated.cell) ? '' : `, read as ${value},`;
    const message = `${nameOf(role)} ${quoted(stated.cell)}${read} is not between ${lowest} and ${highest}; correct it or its unit, or leave the cell empty`;
    this.findings.error('impossible-value', message, this.cells.subject);
    return NaN;
  }
}

/** `€ 1.200` states a price and a currency. `$` is the sign of many, and so states none. */
function withCurrency(facts: Facts): Facts {
  const [, before, number, after] =
    (typeof facts.price?.cell === 'string' && MONEY.exec(facts.price.cell)) || [];
  const sign = before ?? after;
  if (!sign || !number) return facts;
  return { ...(!sign.endsWith('$') && { currency: { cell: sign } }), ...facts, price: { cell: number } };
}
