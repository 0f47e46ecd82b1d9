import {
  type Attribute,
  ATTRIBUTES,
  MATERIALS,
  nameKey,
  type PumpAttributes,
  type PumpIdentity,
  readMaterial,
} from '@pumpselect/curves';
import { readNumber } from '@pumpselect/tables';
import type { FileOptions } from '../options/import-options';
import type { DraftAttributes } from '../pumps/drafts';
import type { Findings } from '../report/findings';
import { quoted } from '../report/wording';
import { choicesFor, currencySignIn, isSameMaterial, namesDoubleSuction } from '../vocabulary/attributes';
import type { ColumnRole } from '../vocabulary/column-role';
import { splitUnit } from '../vocabulary/figures';
import { type Facts, RANGE_OF, type Stated, unitFor } from '../vocabulary/roles';
import { spellingKey } from '../vocabulary/spelling';
import { convert } from '../vocabulary/units';
import { type CellReader, nameOf } from './cell-reader';
import { addFacts, describeRivals, isSameFigure, optionFacts } from './rivals';

type Value = string | number | boolean | null | undefined;

const LONGEST_NAME = 200;
const MONEY = /^(?:([A-Z]{3}|[€£]|[A-Z]{0,2}\$) ?)?([\d.,'’\s]{1,30}?)(?: ?([A-Z]{3}|[€£$]))?$/;

/** Reads what a row and its surroundings state of a pump. What it cannot read, it reports. */
export class PumpFacts {
  private readonly answered = new Set<ColumnRole>();

  constructor(
    private readonly cells: CellReader,
    private readonly findings: Findings,
    private readonly options: FileOptions,
  ) {}

  /** The parts that are stated; undefined if one cannot be read. */
  identity(facts: Facts): Partial<PumpIdentity> | undefined {
    const [vendor, model] = [this.name('vendor', facts.vendor), this.name('model', facts.model)];
    const speedRpm = this.settled('speed', facts.speed, NaN, (one) =>
      this.within('speed', one, RANGE_OF.speed),
    );
    const stages = this.settled('stages', facts.stages, NaN, (one) =>
      this.within('stages', one, RANGE_OF.stages),
    );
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
    return this.settled('impeller', impeller, NaN, (one) => this.diameter(one)) ?? null;
  }

  /** Empty if it cannot be read. */
  name(role: ColumnRole, stated: Stated | undefined): string | undefined {
    return this.settled(role, stated, '', (one) => this.text(role, one));
  }

  attributes(facts: Facts): DraftAttributes {
    const all = withCurrency(facts);
    const attributes: Record<string, unknown> = {};
    for (const attribute of ATTRIBUTES) {
      if (!all[attribute.role] || attribute.is === 'material') continue;
      const value = attribute.leftOutIfUnclear
        ? this.ifClear(attribute, all[attribute.role]!)
        : this.settled(attribute.role, all[attribute.role], NaN, (one) => this.attribute(attribute, one));
      if (value !== undefined && !Number.isNaN(value)) attributes[attribute.field] = value;
    }
    const sign = facts.price && (currencySignIn(String(facts.price.cell)) ?? facts.price.sign);
    if (sign) attributes.currencySign = sign;
    if (facts.type && namesDoubleSuction(String(facts.type.cell))) attributes.suctionEyes ??= 2;
    return (facts.material ?? facts.materialName) ? { ...attributes, ...this.material(facts) } : attributes;
  }

  /** The value on which all its lines agree. If they differ, it is the option's, or else it is asked for. */
  private settled<T extends Value>(
    role: ColumnRole,
    stated: Stated | undefined,
    unread: T,
    read: (stated: Stated) => T,
  ): T | undefined {
    if (!stated) return undefined;
    const readInPlace = (one: Stated): T => this.cells.readCaption(one.at, () => read(one));
    if (!stated.rivals?.length) return readInPlace(stated);
    // Words that are not known have been reported as left out.
    const [last, ...earlier] = [stated, ...stated.rivals]
      .map((one) => ({ one, value: readInPlace(one) }))
      .filter(({ value }) => value !== undefined);
    if (!last) return undefined;
    const rival = earlier.find(({ one, value }) => !agree(role, last.value, value, last.one, one));
    if (!rival || Number.isNaN(last.value)) return last.value;
    const options = optionFacts(this.options);
    const problem = describeRivals(nameOf(role), rival.one, last.one);
    const subject = { ...this.cells.subject, ...stated.at };
    if (options[role]) {
      if (!this.answered.has(role))
        this.findings.note('option-used', `${problem}; the option settles it`, subject);
      this.answered.add(role);
      return read(options[role]);
    }
    if (role in options) this.findings.ask(role, problem, { ...subject, pumpId: undefined, pump: undefined });
    else this.findings.error('conflicting-data', `${problem}; remove or rename one of the lines`, subject);
    return unread;
  }

  /** The one figure that all its lines give, each with its unit. */
  private ifClear(attribute: Attribute, stated: Stated): number | undefined {
    const { role } = attribute;
    const [lowest, highest] = attribute.is === 'number' ? attribute.range : [];
    const all = [stated, ...(stated.rivals ?? [])];
    const values = all.map(({ cell, unit, at }) => {
      const { number, unit: own } = splitUnit(cell);
      const [reading, known] = [readNumber(number, this.cells.mark), unitFor(role, own ?? unit)];
      return this.cells.readCaption(at, () =>
        reading.kind === 'number' && known ? convert(reading.value, known) : NaN,
      );
    });
    const value = values[0]!;
    const isOne = all.every((other, at) => isSameFigure(role, [value, stated], [values[at]!, other]));
    if (isOne && value > highest!) return this.within(role, stated, [lowest!, highest!]);
    if (isOne && value >= lowest!) return value;
    const message = `${nameOf(role)} is not one figure with its unit, and is left out; write one, and its unit beside it or in the header`;
    if (!this.answered.has(role))
      this.findings.warn('unknown-value', message, { ...this.cells.subject, ...stated.at });
    this.answered.add(role);
    return undefined;
  }

  private diameter(impeller: Stated): number | null {
    if (/^all$/i.test(String(impeller.cell))) return null;
    const cell = typeof impeller.cell === 'string' ? impeller.cell.replace(/^[Øø⌀] ?/, '') : impeller.cell;
    const mm = this.within('impeller', { ...impeller, cell }, RANGE_OF.impeller);
    return mm === undefined ? null : Math.round(mm * 100) / 100;
  }

  private material(facts: Facts): Pick<PumpAttributes, 'material' | 'materialName'> {
    const [kind, name] = [
      this.name('material', facts.material),
      this.name('materialName', facts.materialName),
    ];
    const words = name || kind;
    if (!words) return {};
    const [material, named] = [readMaterial(kind || words)?.material, readMaterial(words)?.material];
    const subject = { ...this.cells.subject, ...(facts.material ?? facts.materialName)?.at };
    if (!material) {
      const message = `material ${quoted(kind || words)} is not known, so only its name is kept; to have it checked against the liquid, write a grade such as 316, or one of ${MATERIALS.join(', ')}`;
      this.findings.warn('unknown-value', message, subject);
      return { materialName: words };
    }
    if (named && named !== material) {
      const message = `the material is ${material}, but its name ${quoted(words)} is that of ${named}; correct one`;
      this.findings.error('conflicting-data', message, subject);
    }
    return spellingKey(words) === spellingKey(material) ? { material } : { material, materialName: words };
  }

  private attribute(attribute: Attribute, stated: Stated): number | string | boolean | undefined {
    const { role } = attribute;
    if (attribute.is === 'number') {
      const [, nominal] = /^DN ?(\d+)$/i.exec(String(stated.cell)) ?? [];
      return this.within(role, nominal ? { cell: nominal, unit: 'mm' } : stated, attribute.range);
    }
    const choices = choicesFor(attribute.field);
    const choice = choices.get(spellingKey(String(stated.cell)));
    if (choice !== undefined) return choice;
    const known = [...new Set(choices.values())];
    const mend =
      attribute.is === 'currency' ? 'write its ISO code, such as EUR' : `write one of ${known.join(', ')}`;
    const problem = `${nameOf(role)} ${quoted(stated.cell)} is not known`;
    // A yes or no, or a number of eyes, that is left out could count in the pump's favour.
    if (typeof known[0] !== 'string')
      this.findings.error('unknown-value', `${problem}; ${mend}`, this.cells.subject);
    else this.findings.warn('unknown-value', `${problem}, and is left out; ${mend}`, this.cells.subject);
    return undefined;
  }

  private text(role: ColumnRole, { cell }: Stated): string {
    // A workbook holds the steel 1.4410 as the number 1.441.
    const isSteel = role.startsWith('material') && typeof cell === 'number' && !Number.isInteger(cell);
    const name = isSteel ? cell.toFixed(4) : String(cell).replace(/[\r\n\t]+/g, ' ');
    if (name.length <= LONGEST_NAME) return name;
    this.findings.error(
      'name-too-long',
      `${nameOf(role)} ${quoted(name)} has more than ${LONGEST_NAME} characters; shorten it`,
      this.cells.subject,
    );
    return '';
  }

  private within(
    role: ColumnRole,
    stated: Stated,
    [lowest, highest]: readonly [number, number],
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

function agree(role: ColumnRole, a: Value, b: Value, one: Stated, other: Stated): boolean {
  if (typeof a === 'number' && typeof b === 'number') return isSameFigure(role, [a, one], [b, other]);
  if (typeof a !== 'string' || typeof b !== 'string') return a === b;
  return role.startsWith('material') ? isSameMaterial(a, b) : nameKey(a) === nameKey(b);
}

/** `€ 1.200` states a price and a currency. `$` is the sign of many, and so states none. */
function withCurrency(facts: Facts): Facts {
  if (!facts.price) return facts;
  const { rivals = [], ...price } = facts.price;
  const read = [...rivals, price].reduce<Facts>((all, one) => addFacts(all, splitMoney(one)), {});
  return { ...read, ...facts, price: read.price };
}

function splitMoney(price: Stated): Facts {
  const [, before, number, after] = (typeof price.cell === 'string' && MONEY.exec(price.cell)) || [];
  const sign = before ?? after;
  if (!sign || !number) return { price };
  return {
    ...(!sign.endsWith('$') && { currency: { cell: sign, at: price.at } }),
    price: { ...price, cell: number },
  };
}
