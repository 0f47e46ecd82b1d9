// Words for what a vendor's file holds beside curves and pump data. A label with one of them gives no fact. No list
// is complete: a line under any other unknown label is told from a title by its shape.
import { plainWords } from '@pumpselect/tables';
import { labelOf } from './label';

const PARTS = `motor motore moteur engine driver drive gearbox fan seal shaft coupling bearing baseplate gasket sleeve
  cable flange pipe piping bolt ring spare accessories zubehor dichtung welle kupplung lager tenuta albero sello eje
  garniture arbre selo eixo accouplement giunto acoplamiento acoplamento inverter vfd starter electric electrical
  elettrici electricos electriques eletricos ricambi repuestos`;
/** German joins its words: `Elektromotor`, `Motordaten`, `Gleitringdichtung`. */
const PART_IN_A_WORD =
  /^(?!.*pump)(?:motor|antrieb|elektri|ersatzteil)|(?:motor|antrieb|dichtung|kupplung)(?:en)?$/;
/** Kinds of pump that are named after a part. */
const KIND_OF_PUMP =
  /\b(?:mag(?:netic)?[ -](?:drive|coupling)|ring[ -]section|canned[ -]motor|(?:line|long)[ -]shaft|seal[ -]less|\p{L}+(?= pump\b))/giu;
const FIGURES = `weight wt mass voltage frequency current supply phase pole noise sound dimension length width height
  depth thickness inertia torque viscosity density gravity ambient qty amount discount vibration solid sphere kugel
  gewicht masse spannung frequenz abmessung abmessungen lange breite peso tensione tension tensao voltaje frequenza
  frecuencia frequence frequencia poids dimensioni dimensiones dimensoes`;
const PAPERWORK = `order quotation quote offer enquiry inquiry invoice serial article item part tag job drawing document
  reference ref rev revision version date dated issued valid validity phone tel fax warranty
  auftrag auftragsnummer angebot angebotsnummer bestellnummer artikelnummer datum ordine commessa offerta pedido oferta fecha
  commande devis offre pos position`;
const TEXTS = `liquid fluid medium service remark note comment customer client project contact address paint colour color draft preliminary
  bemerkung bemerkungen hinweis kunde projekt nota cliente observaciones observacoes remarque`;
const GLUE = 'no nr number id of net gross total dry shipping purchase your our pump data details';
const TITLES = `performance curve characteristic data test tested pump catalog catalogue kennlinie kennlinien curva
  courbe at for of sheet results rated nominal given shown measured stated expressed is are and`;

const setOf = (...lists: string[]): Set<string> =>
  new Set(lists.flatMap((list) => list.trim().split(/\s+/)).flatMap((word) => [word, `${word}s`]));

const PART_WORDS = setOf(PARTS);
const FIGURE_WORDS = setOf(FIGURES);
const TEXT_WORDS = setOf(TEXTS);
const UNRELATED_WORDS = setOf(PARTS, FIGURES, PAPERWORK, TEXTS, 'frequencies');
const GLUE_WORDS = setOf(GLUE);
const TITLE_WORDS = setOf(TITLES);

const OTHER_UNITS = 'kg|kgs|lb|lbs|V|VAC|VDC|kV|kVA|volts?|amps?|Hz|dB|dBA|dB\\(A\\)|Nm|pcs';
const OTHER_UNIT = new RegExp(`^(?:[\\d.,/x× ]+)?(?:${OTHER_UNITS})$`, 'i');
/** In a title, `50 Hz` goes with the speed, and `V` after a figure may be a part of the model. */
const OTHER_FIGURE = /(?:^|\s)\d[\d.,/]* ?(?:kgs?|lbs?|VAC|VDC|kVA|volts?|dBA?)(?![\p{L}\d/])|^[\d/x× ]+V$/iu;

function wordsOf(text: string): string[] {
  return plainWords(text.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')).split(' ');
}

/** The words that are not understood, before any figure: `Motor` of `Motor speed 1450`, but none of `Shaft power`. */
function unknownWords(text: string): string[] {
  const [start = ''] = text.split(/[\dØø⌀:=]/, 1);
  if (abbreviatesItself(text)) return [];
  return wordsOf(labelOf(start.replace(KIND_OF_PUMP, '')).rest ?? '');
}

/** `Seal Master SM 50` is a model, whatever its words. */
function abbreviatesItself(text: string): boolean {
  const [, name, letters] = /^((?:\p{L}+ ){2,4})(\p{Lu}{2,4})[ -]?\d/u.exec(text) ?? [];
  return !!name && name.replace(/(\p{L})\p{L}* /gu, '$1').toUpperCase() === letters;
}

function isPart(word: string): boolean {
  return PART_WORDS.has(word) || PART_IN_A_WORD.test(word);
}

/** `Weight (kg)`, `Order 4711`, `Motor speed`, `225 kg`. */
export function isUnrelated(text: string): boolean {
  const [, inBrackets = ''] = /[([](\D+)[)\]]$/.exec(text) ?? [];
  return (
    OTHER_FIGURE.test(text) ||
    isOtherUnit(inBrackets) ||
    unknownWords(text).some((word) => UNRELATED_WORDS.has(word) || isPart(word))
  );
}

/** `Net weight (kg)` and `Order no`; but not a vendor called `Seal Master`. */
export function isOnlyUnrelated(text: string): boolean {
  const words = wordsOf(text.replace(/[([].*/s, ''));
  return (
    isUnrelated(text) && words.every((w) => UNRELATED_WORDS.has(w) || GLUE_WORDS.has(w) || OTHER_UNIT.test(w))
  );
}

export function namesAnotherPart(text: string): boolean {
  return unknownWords(text).some(isPart) || labelOf(text).role === 'motorRating';
}

/** `Noise at 1 m`. */
export function namesAnotherFigure(text: string): boolean {
  return unknownWords(text).some((word) => FIGURE_WORDS.has(word));
}

/** `Remarks`: it heads no column of numbers. */
export function namesAText(text: string): boolean {
  return unknownWords(text).some((word) => TEXT_WORDS.has(word));
}

/** `kg` or `400 V`. */
export function isOtherUnit(text: string): boolean {
  return OTHER_UNIT.test(text);
}

/** `Performance curves`. */
export function isPlainTitle(text: string): boolean {
  return wordsOf(text).every((word) => TITLE_WORDS.has(word));
}
