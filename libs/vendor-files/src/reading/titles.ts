import { isBlank, type TableRow } from '@pumpselect/tables';
import { roughly } from '../vocabulary/figures';
import { type Label, labelOf } from '../vocabulary/label';
import { couldBeModel, looksLikeModel, namesContours } from '../vocabulary/names';
import { type Facts, isCurveRole, isPumpRole } from '../vocabulary/roles';
import { isOtherUnit, isPlainTitle, isUnrelated } from '../vocabulary/unrelated';
import { addFacts } from './rivals';

/** A bare number in a name is a diameter only within this range, in mm. */
const [SMALLEST_NAMED_MM, LARGEST_NAMED_MM] = [50, 1500];
const BETWEEN_CLAUSES = /[;|]|,\s/;
const LIMIT = /\b(?:max|min|maximum|minimum|up to|bis)\b\.?$/i;
/** Of up to three words, and no sentence. */
const PROPER_NAME = /^\S+(?: [^\s\p{Ll}]\S*){0,2}$|^\p{Ll}\S* \S+$/u;

/** What a line with no label says, such as `NX 32 2900 rpm Ø160` or `Head in ft`. */
export interface Title {
  labels: Label[];
  facts: Facts;
  /** Words that may be the model. */
  name?: string;
  /** The clauses that give nothing. */
  leftOut: string[];
}

export function titleOf({ cells }: TableRow): Title {
  const clauses = cells
    .filter((cell) => !isBlank(cell))
    .slice(0, 10)
    .flatMap((cell) => String(cell).split(BETWEEN_CLAUSES, 10))
    .map((clause) => clause.trim());
  // In `NX 32 | Motor | 1450 rpm`, the speed is the motor's.
  const isLeftOut = (clause: string, at: number): boolean =>
    isAboutSomethingElse(clause) || (/^[\dØø⌀]/.test(clause) && isBareLabel(clauses[at - 1] ?? ''));
  const labels = clauses.filter((clause, at) => !isLeftOut(clause, at)).map(labelOf);
  const rests = labels.flatMap(({ rest }) => rest ?? []);
  const isNamed = rests.length === 1 && !labels.some(({ roles }) => roles.some(isPumpRole));
  const name = isNamed && couldNameAPump(rests[0]!) ? rests[0] : undefined;
  const saysNothing = (label: Label): boolean =>
    (label.rest ?? '') !== name &&
    !describesCurves(label) &&
    Object.keys(titleFacts(label, true)).length === 0;
  return {
    labels,
    facts: labels.reduce<Facts>((all, label) => addFacts(all, titleFacts(label, clauses.length === 1)), {}),
    name,
    leftOut: [...clauses.filter(isLeftOut), ...labels.filter(saysNothing).map(({ text }) => text)].filter(
      Boolean,
    ),
  };
}

/** Whether it names what the curves below it show, or one of their units. */
export function describesCurves({ role, roles, rest, units, text }: Label): boolean {
  if (namesContours(text) || (isCurveRole(role) && (!rest || looksLikeModel(rest)))) return true;
  return roles.length > 0 && units.length > 0 && !/^\d/.test(rest ?? '');
}

function isAboutSomethingElse(clause: string): boolean {
  const { rest, roles } = labelOf(clause);
  const [label, value] = clause.split(/:(?=\s*\S)/, 2);
  const unknown = value === undefined ? undefined : labelOf(label!).rest;
  if (unknown && !looksLikeModel(unknown) && !isPlainTitle(unknown)) return true;
  if (isUnrelated(clause) || isOtherUnit(clause)) return true;
  // `Max speed 3600 rpm` and `Synchronous speed 3000 rpm` are not the speed of the curves.
  const isQualified = roles.some(isPumpRole) && !looksLikeModel(rest) && !isPlainTitle(rest ?? '');
  return rest !== undefined && (LIMIT.test(rest) || isQualified);
}

function isBareLabel(clause: string): boolean {
  return !/\d/.test(clause) && isAboutSomethingElse(clause);
}

function couldNameAPump(words: string): boolean {
  return looksLikeModel(words) || (couldBeModel(words) && PROPER_NAME.test(words));
}

/** Not every length in a title is a diameter, as in `Solids up to 10 mm`; nor every number beside other cells. */
function titleFacts({ facts, roles, rest, text }: Label, isAlone: boolean): Facts {
  const { speed, stages, impeller } = facts;
  const plain =
    !roles.some(isPumpRole) && (!rest || looksLikeModel(rest) || (/[Øø⌀]/.test(text) && couldBeModel(rest)));
  const isBare = impeller !== undefined && text.startsWith(String(impeller.cell)) && !impeller.unit;
  const isStray = isBare && /^\d/.test(text) && (!isAlone || roughly(impeller.cell) > LARGEST_NAMED_MM);
  return plain && !isStray ? facts : definedOnly({ speed, stages });
}

export function nameFacts(label: Label): Facts {
  const { speed, stages, impeller } = label.facts;
  return definedOnly({ speed, stages, impeller: label.roles.some(isPumpRole) ? undefined : impeller });
}

/** Of a sheet or a file. `P-100` is a model, not the power of a 100 mm impeller; `2024` is no diameter. */
export function nameLabel(name: string): Label {
  const label = labelOf(name);
  const { impeller } = label.facts;
  const mm = roughly(impeller?.cell);
  const bare = impeller !== undefined && !impeller.unit;
  if (!bare || (!label.bySymbol && !(mm < SMALLEST_NAMED_MM || mm > LARGEST_NAMED_MM))) return label;
  return label.bySymbol || !label.role
    ? { ...label, role: undefined, roles: [], facts: {}, rest: name }
    : { ...label, facts: { ...label.facts, impeller: undefined } };
}

export function definedOnly(facts: Facts): Facts {
  return Object.fromEntries(Object.entries(facts).filter(([, stated]) => stated !== undefined));
}
