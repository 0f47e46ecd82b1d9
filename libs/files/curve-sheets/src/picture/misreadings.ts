// Mends what OCR for English makes of a chart's signs, units and foreign words.
import { closest, distance } from 'fastest-levenshtein';
import { isNumber } from '../text/numbers';
import { plain } from '../text/phrases';

const MISREADINGS: [RegExp, string][] = [
  [/^\{/, '['],
  [/[{}]/g, ''],
  [/^([HPQn]|P[12])[Iilf](?=m$|ft$|kW$|%$|$)/, '$1/'],
  [/^([HPQn]|P[12]|NPSHr?)[Il|](?=\S+\]$)/, '$1['],
  [/m(?:[^a-zA-Z\s]{1,3}|[^a-zA-Z\s]?s?[/Il])h\b|m[^a-zA-Z\s]\/n\b|(?<=^[[(]?)mh\b/, 'm3/h'],
  [/(?<![a-zA-Z\d])(?:[Il1|!i]\/[sS]|[VU]s)\b|(?<=[[(])[Il1|!i]?\/[sS5](?=[\])])/, 'l/s'],
  [/(?<![a-zA-Z\d])(?:[Il|!i]\/|[VU]|I[Il])min\b|(?<=[[(])1?\/min/, 'l/min'],
  [/(?<=^[[(])m[³²?*%°'’"”®^3]\S{1,2}(?=[\])]$)/, 'm3/h'],
  [/^([HPQ])(?=(?:k?W|m|ft|hp|CV)[\])]$)/, '$1['],
  [/^H[[(]?[fl]?t[\])]$/, 'H[ft]'],
  [/^[@©®¢](?=\d)/, 'Ø'],
  [/(?<=\p{Ll})l(?=\d\d)/u, '1'],
  [/^\/(?=s$|min$)/, 'l/'],
  [/^N?PSH$/, 'NPSH'],
  [/^N?PS[HM]\w?[rRt]\b/, 'NPSHr'],
  [/^n(?=$|[[(]%)/, 'η'],
  [/^[^\d\sØ](?=\d{1,2}(?:[.,]\d+)?["”]$)/, 'Ø'],
  [/^[oO]$|^[oO](?=[.,]\d)|(?<=^\d+[.,]?\d*)[oO](?=[\doO]*$)/g, '0'],
  [/^[Il|](?=[.,]?\d+$)/, '1'],
  [/(?<=^\d+(?:[.,]\d+)?)[-–—.,:;'‘_|]+$|^[‘'_|—]+(?=\d)/, ''],
];

/** The words by which axes and data are known, whose accents OCR for English cannot read. */
const WORDS =
  `forderhohe forderstrom wirkungsgrad leistung drehzahl laufrad stufen saugstutzen druckstutzen mindestmenge
  prevalenza portata rendimento potenza velocita girante modello aspirazione mandata altura caudal rendimiento potencia
  velocidad impulsor modelo etapas aspiracion descarga presion maxima minimo hauteur debit rendement puissance vitesse
  modele etages aspiration refoulement pression vazao rotacao estagios succao recalque pressao efficiency impeller stages
  model speed stadi minima minimal minimum rotation`.split(/\s+/);

/** What its blots show: whether the first is a diameter's sign, and how many there are. */
export interface Shapes {
  hasSign: boolean;
  letters: number;
}

export function mended(text: string, { hasSign, letters }: Shapes): string {
  const [, sign, figure] = /^(\D{0,2}?|\d)(\d{2,3}(?:[.,/]\d+)?\D*|\d[.,]\d+\D*)?$/.exec(text) ?? [];
  if (/\d%$/.test(text)) return text;
  if (hasSign && letters === 1 && !isNumber(text)) return 'Ø';
  if (
    hasSign &&
    /^\d+\D*$/.test(text) &&
    text.replace(/\D/g, '').length + text.replace(/\d/g, '').length < letters
  )
    return `Ø${text}`;
  if (
    hasSign &&
    sign !== undefined &&
    /^\D*\d\d|[.,]/.test((sign ? figure : text.slice(1)) ?? '') &&
    !text.startsWith('0.')
  )
    return `Ø${sign ? figure : text.slice(1)}`;
  if (sign && /^[@©®¢$§&£0Og]+$/.test(sign) && /^[1-9]\d\d|^[1-9]\d?[.,]?\d*["”]/.test(figure ?? ''))
    return `Ø${figure}`;
  if (/^[@©®¢]$/.test(text)) return 'Ø';
  const word = MISREADINGS.reduce((all, [pattern, right]) => all.replace(pattern, right), text);
  const [, letter = '', rest] = /^([\p{L}\d&§]{5,})([:.]?)$/u.exec(word) ?? [];
  if (!/\p{Ll}{2}/u.test(letter) || /\d\d/.test(letter)) return word;
  const known = closest(plain(letter), WORDS);
  const errors = distance(plain(letter), known);
  return errors > 0 && errors <= (known.length > 6 ? 2 : 1) ? known + rest : word;
}
