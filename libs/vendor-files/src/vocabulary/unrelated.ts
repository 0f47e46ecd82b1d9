// Words for what a vendor's file holds beside curves and pump data. A label with one of them gives no fact. No list
// is complete: a line under any other unknown label is told from a title by its shape.
import { plainWords } from '@pumpselect/tables';
import { labelOf } from './label';

const PARTS = `motor motore moteur engine driver drive gearbox fan seal shaft coupling bearing baseplate gasket sleeve
  cable flange pipe piping bolt ring spare accessories zubehor dichtung welle kupplung lager tenuta albero sello eje
  garniture arbre selo eixo`;
const FIGURES = `weight mass voltage frequency current supply phase pole noise sound dimension length width height
  depth thickness inertia torque viscosity density gravity ambient qty amount discount
  gewicht masse spannung frequenz abmessung abmessungen lange breite peso tensione tension tensao voltaje frequenza
  frecuencia frequence frequencia poids dimensioni dimensiones dimensoes`;
const PAPERWORK = `order quotation quote offer enquiry inquiry invoice serial article item part tag job drawing document
  reference ref rev revision version date dated issued valid validity phone tel fax warranty
  auftrag auftragsnummer angebot angebotsnummer bestellnummer artikelnummer datum ordine offerta pedido oferta fecha
  commande devis offre`;
const TEXTS = `remark note comment customer client project contact address paint colour color draft preliminary
  bemerkung bemerkungen hinweis kunde projekt nota cliente observaciones observacoes remarque`;
const GLUE = 'no nr number id of net gross total dry shipping purchase your our pump data details';
const TITLES = `performance curve characteristic data test tested pump catalog catalogue kennlinie kennlinien curva
  courbe at for of sheet results`;

const setOf = (...lists: string[]): Set<string> =>
  new Set(lists.flatMap((list) => list.trim().split(/\s+/)).flatMap((word) => [word, `${word}s`]));

const PART_WORDS = setOf(PARTS);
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
  return wordsOf(labelOf(start).rest ?? '');
}

/** `Weight (kg)`, `Order 4711`, `Motor speed`, `225 kg`. */
export function isUnrelated(text: string): boolean {
  const [, inBrackets = ''] = /[([](\D+)[)\]]$/.exec(text) ?? [];
  return (
    OTHER_FIGURE.test(text) ||
    isOtherUnit(inBrackets) ||
    unknownWords(text).some((word) => UNRELATED_WORDS.has(word))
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
  return unknownWords(text).some((word) => PART_WORDS.has(word));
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
