import type {
  ChoiceField,
  Field,
  GroupField,
  GroupsField,
  ListField,
  QuantityField,
} from '@pumpselect/fields';
import { findUnit } from '@pumpselect/units';
import { splitQuantity } from '../quantities/read-quantity';
import { squeezed } from '../wording';

/** A field that holds no fields of its own. */
export type ValueField = Exclude<Field, GroupField | GroupsField>;

const LONGEST_VALUE = 120;
/** What is kept of the words that two long texts begin with. */
const LEAD_IN = 20;
const LONG_FRACTION = /\d+\.\d{5,}/g;

/** `100`, `100 m3/h` and `100.0 m³/h` all give the same. */
function quantityText({ of, labels }: QuantityField, written: string): string {
  const parts = splitQuantity(written);
  if (!parts) return written;
  const digits = /^-?\d+(\.\d+)?$/.test(parts.digits) ? String(Number(parts.digits)) : parts.digits;
  const unit = parts.unit || (of.bare ?? '');
  return (
    labelOf(labels, digits) ??
    `${digits} ${(findUnit(unit)?.symbol ?? unit).replace(/(?<=m|ft)3/, '³')}`.trim()
  );
}

/** A choice is read whatever its case and punctuation. */
function choiceText({ of = [], labels }: ChoiceField | ListField, written: string): string {
  const name = of.map(String).find((choice) => squeezed(choice) === squeezed(written)) ?? written;
  return labelOf(labels, name) ?? name;
}

export function labelOf(
  labels: Readonly<Record<string, string>> | undefined,
  name: string,
): string | undefined {
  return labels && Object.hasOwn(labels, name) ? labels[name] : undefined;
}

/** A value as a person reads it, in the unit that it was written in. Null where the field is not set. */
export function valueText(field: ValueField, value: unknown): string | null {
  const words = [value].flat().filter((each) => ['string', 'number', 'boolean'].includes(typeof each));
  const texts = words.map((each) => String(each).trim()).filter((text) => text !== '');
  if (texts.length === 0) return field.is === 'flag' && field.default === false ? 'no' : null;
  const text = texts.join(', ');
  switch (field.is) {
    case 'quantity':
      return quantityText(field, text);
    case 'number':
      return field.unit ? `${text} ${field.unit}` : text;
    case 'flag':
      return value === false ? 'no' : 'yes';
    case 'choice':
    case 'list':
      return texts
        .map((name) => choiceText(field, name))
        .sort()
        .join(', ');
    default:
      return text;
  }
}

type Pair = [from: string | null, to: string | null];

/** Two different values, made short without making them look the same. */
export function shortened(field: ValueField, values: Pair): Pair {
  const each = (change: (text: string) => string): Pair => values.map((text) => text && change(text)) as Pair;
  if (field.is === 'quantity' || field.is === 'number') {
    // A remedy writes eight decimals.
    const rounded = each((text) =>
      text.replace(LONG_FRACTION, (digits) => String(+Number(digits).toPrecision(6))),
    );
    return rounded[0] === rounded[1] ? values : rounded;
  }
  const [from = [], to = []] = values.map((text) => [...(text ?? '')]);
  if (Math.max(from.length, to.length) <= LONGEST_VALUE) return values;
  let same = 0;
  while (same < from.length && from[same] === to[same]) same++;
  const start = Math.max(0, same - LEAD_IN);
  return each((text) => {
    const rest = [...text].slice(start);
    return `${start > 0 ? '…' : ''}${rest.slice(0, LONGEST_VALUE).join('')}${rest.length > LONGEST_VALUE ? '…' : ''}`;
  });
}
