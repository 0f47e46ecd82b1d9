import { plainWords } from '@pumpselect/tables';

// The labels of the lines that stand around a list's services, in the languages of its headers.

const PAPERWORK = [
  'order|po|quotation|quote|offer|enquiry|inquiry|rfq|requisition|invoice|reference|ref|document|doc|drawing|dwg',
  'date|dated|revision|rev|version|page|status|signature|author|legend|notes?|nb|remarks?|comments?',
  'prepared|checked|approved|reviewed|issued|printed|created|updated|revised|signed|exported|generated',
  'weights?|mass|voltages?|price|delivery|warranty|phone|e ?mail',
  'auftrag|bestellung|angebot|(?:auftrags|bestell|angebots) ?(?:nr|nummer)|datum|seite|hinweise?|bemerkung(?:en)?',
  'anmerkung(?:en)?|erstellt|gepruft|gewicht|spannung',
  'ordine|pedido|commande|data|fecha|revisione|revisao|notas?|remarques?|observaciones|peso|poids',
  'tensione?|tensao|voltaje',
].join('|');
const PAPERWORK_LABEL = new RegExp(
  `^(?:\\S+ ){0,2}(?:${PAPERWORK})(?: (?:no|nr|number|id|\\p{L}|kg|lbs?|kv|(?:of|by|on|at|von)\\b.*))?$`,
  'u',
);
const PARTY_LABEL =
  /^(?:client|customer|contract|job|owner|contractor|supplier|location|kunde|projekt|cliente)\b/;
const TOTAL = '(?:(?:sub ?|grand )?total[es]?|sum(?:me)?|gesamt)';
const TOTAL_WORD = new RegExp(`^${TOTAL}\\W*$`, 'i');
const TOTAL_LABEL = new RegExp(`^${TOTAL}\\b|\\b${TOTAL}$`);
const LONGEST_LABEL = 100;

/** `Order No: 4711`, `Note 2` and `Weight (kg)` give `order no`, `note` and `weight`. */
function labelIn(text: string): string {
  return plainWords(text.slice(0, LONGEST_LABEL).replace(/(?:[:=([]|[\s#]\d).*/s, ''));
}

/** `Order No`, `Rated voltage`, `Checked by`, `Note 1: …`: never the name of a plant or of a service. */
export function isPaperworkLabel(text: string): boolean {
  return PAPERWORK_LABEL.test(labelIn(text));
}

/** `Client`, `Contract No`, or any words before a colon: a label, unless the list uses it as a plant's name. */
export function isLikelyLabel(text: string): boolean {
  return /:(?:\s|$)/.test(text) || PARTY_LABEL.test(labelIn(text));
}

export function isTotalWord(text: string): boolean {
  return TOTAL_WORD.test(text);
}

/** `Total flow`, `North works total`. */
export function isTotalLabel(text: string): boolean {
  return TOTAL_LABEL.test(labelIn(text));
}

/** A footnote, or a whole sentence. */
export function isSentence(text: string): boolean {
  return /^(?:[*†]|#\s|\(?\d\)\s)/.test(text) || (/[.!]$/.test(text) && text.split(/\s+/).length >= 4);
}
