// The words in which a vendor's file gives the values of a pump's attributes.
import {
  type Attribute,
  attributeOf,
  ATTRIBUTES,
  type AttributeField,
  nameKey,
  readMaterial,
} from '@pumpselect/curves';
import { dictionary, spellingKey } from './spelling';

/** From the key of each spelling to the value that it stands for. */
export type Choices = ReadonlyMap<string, string | number | boolean>;

const YES_OR_NO = new Map(
  [
    ...dictionary({
      yes: 'y, true, 1, ja, wahr, sì, vero, verdadero, oui, vrai, sim, verdadeiro',
      no: 'n, false, 0, nein, falsch, falso, non, faux, não',
    }),
  ].map(([key, answer]) => [key, answer === 'yes']),
);

export const CURRENCIES = new Map(
  Intl.supportedValuesOf('currency').map((code) => [code.toLowerCase(), code]),
);

function choicesOf(attribute: Attribute): Choices | undefined {
  switch (attribute.is) {
    case 'choice':
      return dictionary(attribute.choices);
    case 'count':
      return new Map([...dictionary<string>(attribute.choices)].map(([key, count]) => [key, Number(count)]));
    case 'flag':
      return YES_OR_NO;
    case 'currency':
      return CURRENCIES;
    default:
      return undefined;
  }
}

const CHOICES = new Map(ATTRIBUTES.map((attribute) => [attribute.field, choicesOf(attribute)]));

/** Empty for a number or a material. */
export function choicesFor(field: AttributeField): Choices {
  return CHOICES.get(field) ?? new Map();
}

const BY_ROLE = new Map<string | undefined, Attribute>(
  ATTRIBUTES.map((attribute) => [attribute.role, attribute]),
);

/** Undefined for a role that is no attribute's, such as `flow` or `model`. */
export function attributeFor(role: string | undefined): Attribute | undefined {
  return BY_ROLE.get(role);
}

/** Whether what is given as a type is a kind of pump, such as `inline` or API 610's `OH2`, rather than a model. */
export function namesAKind(type: string): boolean {
  return (
    choicesFor('type').has(spellingKey(type)) ||
    /^(?:API ?610\W*)?(?:OH|BB|VS)-?[1-7](?![-/.]?\w)/i.test(type)
  );
}

/** The `$` of `Price ($)` or the `R$` of `R$ 900`. `€` and `£` are read as currencies. */
export function currencySignIn(text: string): string | undefined {
  return /[A-Z]{0,2}(?![€£])\p{Sc}/u.exec(text)?.[0];
}

export function isSignOf(currency: string, sign: string): boolean {
  const format = new Intl.NumberFormat('en', {
    style: 'currency',
    currency,
    currencyDisplay: 'narrowSymbol',
  });
  const own = format.formatToParts(1).find(({ type }) => type === 'currency')?.value;
  return sign === own || sign === `${currency.slice(0, 2)}${own}`;
}

export function namesDoubleSuction(type: string): boolean {
  return spellingKey(type) === spellingKey('double suction');
}

/** `GG25` and `EN-GJL-250`; but not `304` and `316`. */
export function isSameMaterial(one: string, other: string): boolean {
  const [a, b] = [one, other].map((name) => JSON.stringify(readMaterial(name) ?? nameKey(name)));
  return a === b;
}

export function headerOfField(field: AttributeField): string {
  return attributeOf(field).header;
}
