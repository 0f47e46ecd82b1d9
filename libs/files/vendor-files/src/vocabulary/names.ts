import { plainWords } from '@pumpselect/tables';

const words = (list: string): RegExp => new RegExp(`\\b(?:${list.trim().replace(/\s+/g, '|')})\\d*\\b`);

const GENERAL = words(`
  sheet tabelle foglio hoja feuil feuille planilha folha table tabella tabla tableau tabela page seite
  data daten dati datos donnees dados dataset datasets default wpd project export exported generated printed created
  curves? kennlinien? curvas? courbes? performance catalog catalogue katalog catalogo report selection pumps
  rev revision version source notes? copyright confidential tested tolerance iso date
  measurements? messung messungen messwerte protokoll`);
const NO_CURVE = words('boundary boundaries envelope outline border limits? grenze limite contorno');
const CONTOURS = words(String.raw`contours? isolines? iso\x20?eff\w* iso\x20?rend\w* muschel\w*`);
const SUMMARY = /^(?:grand total|sub ?total|totals?|totale|sum|summe|gesamt|average|mean):?$/i;

/** Whether a title or a name could be a model's, rather than `Sheet1` or `Performance data`. */
export function couldBeModel(text: string | undefined): text is string {
  return (
    !!text &&
    text.length <= 40 &&
    /[\p{L}\d]/u.test(text) &&
    !GENERAL.test(plainWords(text)) &&
    !text.includes(':')
  );
}

/** `NX 32` and `32-160`; but not `Remarks`, a date, or the `x100` of a scale. */
export function looksLikeModel(text: string | undefined): text is string {
  if (!couldBeModel(text) || /^[x×*] ?10|\d+[-./]\d\d?[-./]\d+/i.test(text)) return false;
  return /\d/.test(text) && /\p{L}|\d[-/]\d/u.test(text);
}

/** The outline of a chart's field is traced with its curves, but is not one. */
export function namesAnOutline(text: string): boolean {
  return NO_CURVE.test(plainWords(text));
}

export function namesContours(text: string): boolean {
  return CONTOURS.test(plainWords(text));
}

export function namesASummary(text: string): boolean {
  return SUMMARY.test(text);
}

/** `NX 32` and `NX 40-160` start with the same letters, or both with a figure. */
export function isSameSeries(one: string, other: string): boolean {
  const [a, b] = [one, other].map((name) => /^\p{L}*/u.exec(plainWords(name))![0]);
  return a === b;
}
