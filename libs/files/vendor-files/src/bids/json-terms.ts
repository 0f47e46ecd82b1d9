// Lifts the terms that JSON nests, as in `"terms": {…}` and `"dutyPoint": {…}`, to the object of their offer.
import { isObject, type JsonObject } from '../files/parse-json';
import { spellingKey } from '../vocabulary/spelling';
import { namesAnotherPart } from '../vocabulary/unrelated';
import { isOfThePoint, termLabelOf } from './term-labels';
import { LOOSE } from './terms';

type Field = [string, unknown];

const POINT = /^(?:(duty|rated|design|operating)|guarantee[ds]?)(?:point|values|performance)?$/;
const FIGURE = /^(?:value|amount)$/i;
const UNIT = /^(?:units?|currency)$/i;
const OF_THE_OFFER =
  /^(?:terms?|commercial|commercials|quotation|quote|offer|bid|pricing|conditions|and|pump|header|details|data|technical|delivery|test|general|meta|info)+$/;

const isPlain = (value: unknown): boolean => typeof value !== 'object' || value === null;

/** `{ "value": 48, "unit": "m" }` as `48 m`. */
function joined(value: unknown): unknown {
  if (!isObject(value)) return value;
  const fields = Object.entries(value);
  const [figure, unit] = [FIGURE, UNIT].map((name) => fields.find(([key]) => name.test(key))?.[1]);
  const isFigure = fields.length === 2 && typeof unit === 'string' && figure !== undefined && isPlain(figure);
  return isFigure ? `${figure as string} ${unit}` : value;
}

/** The name under which a field of a group is a term, if it is one. */
function termName(group: string, field: string): string | undefined {
  const [point, kind = 'guaranteed'] = POINT.exec(spellingKey(group)) ?? [];
  const own = termLabelOf(field);
  if (point && own?.rank === LOOSE && isOfThePoint(own.name)) return `${kind} ${field}`;
  if (termLabelOf(`${group} ${field}`)) return `${group} ${field}`;
  // The price under `motor` or `spares` is not the pump's.
  const isOfOffer = !!point || (OF_THE_OFFER.test(spellingKey(group)) && !namesAnotherPart(group));
  return isOfOffer && own && !(own.rank === LOOSE && isOfThePoint(own.name)) ? field : undefined;
}

/** A group's terms, and the group with what is left of it. A name that the offer has already stays in the group. */
function lifted(group: string, object: JsonObject, taken: Set<string>): Field[] {
  const terms: Field[] = [];
  const others = Object.entries(object).filter(([field, value]) => {
    const name = termName(group, field);
    if (!name || taken.has(name) || !isPlain(joined(value))) return true;
    taken.add(name);
    terms.push([name, joined(value)]);
    return false;
  });
  return others.length > 0 ? [...terms, [group, Object.fromEntries(others)]] : terms;
}

export function withTermsLifted(document: unknown): unknown {
  if (Array.isArray(document)) return document.map(withTermsLifted);
  if (!isObject(document)) return document;
  const taken = new Set(Object.keys(document));
  const fields = Object.entries(document).flatMap(([key, given]): Field[] => {
    const value = withTermsLifted(termLabelOf(key)?.rank ? joined(given) : given);
    // One that holds curves is an offer itself.
    const isGroup =
      isObject(value) &&
      !Object.values(value).some(
        (inner) => Array.isArray(inner) && inner.some((item) => !isPlain(item) || typeof item === 'number'),
      );
    return isGroup ? lifted(key, value, taken) : [[key, value]];
  });
  return Object.fromEntries(fields);
}
