import { isBlank, type TableRow } from '@pumpselect/tables';
import { definedOnly } from '../defined-only';
import { roughly } from '../vocabulary/figures';
import { type Label, labelOf } from '../vocabulary/label';
import { couldBeModel, looksLikeModel, namesContours } from '../vocabulary/names';
import { isKnownRemark } from '../vocabulary/remarks';
import { type Facts, isCurveRole, isPumpRole, unitFor } from '../vocabulary/roles';
import { isAboutThePump } from '../vocabulary/subjects';
import { isOtherUnit, isPlainTitle, isUnrelated } from '../vocabulary/unrelated';
import { addFacts } from './rivals';

/** A bare number in a name is a diameter only within this range, in mm. */
const [SMALLEST_NAMED_MM, LARGEST_NAMED_MM] = [50, 1500];
const BETWEEN_CLAUSES = /[;|]|,\s/;
const AFTER_A_FIGURE = /\d ?([\p{L}%][\p{L}\p{N}/]*)/gu;
const LIMIT = /\b(?:max|min|maximum|minimum|up to|bis)\b\.?$/i;
/** Of up to three words, and no sentence. */
const PROPER_NAME = /^\S+(?: [^\s\p{Ll}]\S*){0,2}$|^\p{Ll}\S* \S+$/u;

/** What a line with no label says, such as `NX 32 2900 rpm Ø160` or `Head in ft`. */
export interface Title {
  labels: Label[];
  facts: Facts;
  /** Words that may be the model. */
  name?: string;
  /** Words beside a figure, which is the pump's only if they name the pump: `Alpha Ø160`, but not `Solids Ø76`. */
  owner?: string;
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
    isAboutSomethingElse(clause) ||
    labelsAFigure(clause, clauses[at + 1]) ||
    (/^[\dØø⌀]/.test(clause) && isBareLabel(clauses[at - 1] ?? ''));
  const labels = clauses.filter((clause, at) => !isLeftOut(clause, at)).map(labelOf);
  const rests = labels.flatMap(({ rest }) => rest ?? []);
  const isNamed = rests.length === 1 && !labels.some(({ roles }) => roles.some(isPumpRole));
  const name = isNamed && couldNameAPump(rests[0]!) && !isKnownRemark(rests[0]!) ? rests[0] : undefined;
  const saysNothing = (label: Label): boolean =>
    (label.rest ?? '') !== name &&
    !describesCurves(label) &&
    Object.keys(titleFacts(label, true)).length === 0;
  return {
    labels,
    facts: labels.reduce<Facts>((all, label) => addFacts(all, titleFacts(label, clauses.length === 1)), {}),
    name,
    owner: labels.find(qualifiesAFigure)?.rest,
    leftOut: [...clauses.filter(isLeftOut), ...labels.filter(saysNothing).map(({ text }) => text)].filter(
      Boolean,
    ),
  };
}

/** Whether it names what the curves below it show, or one of their units. */
export function describesCurves(label: Label): boolean {
  const { role, rest, text } = label;
  if (namesContours(text) || (isCurveRole(role) && (!rest || looksLikeModel(rest)))) return true;
  return givesUnits(label);
}

/** `Head in ft` and `NX 32 head (ft)`; but not `Static head in ft`, whose words are not all known. */
export function givesUnits({ roles, units, rest }: Label): boolean {
  if (roles.length === 0 || units.length === 0) return false;
  // `Discharge pressure (psi)` is no head.
  if (roles.length > 1 && (roles.includes('suction') || roles.includes('discharge'))) return false;
  if (!rest || namesContours(rest) || isPlainTitle(withoutKnownWords(rest))) return true;
  return looksLikeModel(rest) && labelOf(rest).roles.length === 0;
}

function withoutKnownWords(text: string): string {
  return ['data', ...text.split(' ').filter((word) => labelOf(word).rest)].join(' ');
}

/** `Duty flow 220 gpm` gives a figure, and says nothing of the columns below it. */
function givesAFigure({ role, roles, rest, facts, text }: Label): boolean {
  if (role === 'flow' && facts.impeller && /^[^Øø⌀]*[a-z)] \d+$/i.test(text) && !/dia|imp|trim/i.test(text))
    return true;
  if (!/\d/.test(rest ?? '')) return false;
  const units = [...text.matchAll(AFTER_A_FIGURE)].map(([, unit]) => unit);
  return roles.some((one) => !isPumpRole(one) && units.some((unit) => unitFor(one, unit)));
}

/** The `Flow (gpm)` of `Flow (gpm) | 220 | 250`. */
function labelsAFigure(clause: string, next: string | undefined): boolean {
  const { role, rest, units } = labelOf(clause);
  return role === 'flow' && !rest && units.length > 0 && !Number.isNaN(Number(next || NaN));
}

/** `P-201` is no power curve of a 201 mm impeller. */
function isTag({ bySymbol, facts, units, text }: Label): boolean {
  return bySymbol && !!facts.impeller && units.length === 0 && /^(?!H ?\d)\p{L}[- ]?\d+$/u.test(text);
}

function isAboutSomethingElse(clause: string): boolean {
  const whole = labelOf(clause);
  const { rest, roles } = whole;
  if (isKnownRemark(clause) || givesAFigure(whole) || isTag(whole)) return true;
  const [label, value] = clause.split(/:(?=\s*\S)/, 2);
  const unknown = value === undefined ? undefined : labelOf(label!).rest;
  if (unknown && !looksLikeModel(unknown) && !isPlainTitle(unknown)) return true;
  if (isUnrelated(clause) || isOtherUnit(clause)) return true;
  // `Max speed 3600 rpm` and `Synchronous speed 3000 rpm` are not the speed of the curves.
  const isQualified = roles.some(isPumpRole) && !looksLikeModel(rest) && !isPlainTitle(rest ?? '');
  return rest !== undefined && (LIMIT.test(rest) || isQualified);
}

function qualifiesAFigure(label: Label): boolean {
  const { rest, text } = label;
  const { speed, stages, impeller } = titleFacts(label, true);
  if (!rest || rest.length < 2 || looksLikeModel(rest) || isAboutThePump(rest)) return false;
  return !!impeller || (!!(speed ?? stages) && couldNameAPump(rest) && text.startsWith(rest));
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
  // With no word, sign or unit to say so, a number is a diameter only where it is all that the line holds.
  const isBare = impeller !== undefined && !impeller.unit && /^[^\p{L}⌀\d]*\d[^\p{L}⌀]*$/u.test(text);
  const isStray = isBare && (!isAlone || text !== impeller.cell || roughly(impeller.cell) > LARGEST_NAMED_MM);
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
