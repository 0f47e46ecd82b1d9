// Figures within a sheet's words. Each function takes plain text, in lower case.
import { M_PER_INCH } from '@pumpselect/units';
import { NUMBER, numberOf } from '../text/numbers';

export const RPM = String.raw`(?:r\.?p\.?m\.?|1 ?\/ ?min|min ?\^?-? ?1|(?:r|rev|u|tr|giri|g) ?\/ ?(?:min|mn)|upm|\/min)`;
const SPEED = String.raw`\d[.,\s]?\d{3}|\d{3,5}`;
const INCH = String.raw`(?:"|”|″|′′|''|in\b|inch|zoll|pol|pulg)`;
const DIAMETER_SIGN = String.raw`(?:[øφϕ∅⌀]|\b(?:d2?|dia|diam)\b\.? ?=?)`;
/** `9.5`, or `9 1/2`. */
const SIZE = String.raw`(?:\d+[ -])?[1-9]\d?[/⁄](?:2|4|8|16|32)(?!\d)|${NUMBER}`;
export const STAGE_WORDS = String.raw`(?:stages?|stg|stufen?|stufig|stadi|stadio|etapas?|etages?|estagios?)`;
/** Less than this, a diameter with no unit is in inches. */
const SMALLEST_MM = 40;

const patterns = {
  speed: new RegExp(
    String.raw`(?<![\d/.,-]|\d{3} ?(?:[/-]|to|\.{2,3}) )(${SPEED}) ?${RPM}|\bn ?[=≈~] ?(${SPEED})(?![\d.,/-])`,
    'g',
  ),
  bareSpeed: new RegExp(String.raw`^(${SPEED}) ?(?:${RPM}(?! ?(?:[-/]|to|\.{2,3}) ?\d{3}).*|(?:[(,].*)?)$`),
  diameter: new RegExp(
    String.raw`${DIAMETER_SIGN} ?(${SIZE}) ?(mm|${INCH})?|^(?:\D+ )?(${SIZE}) ?(mm\b|${INCH})(?: ?(?:dia|ø).*)?$`,
  ),
  length: new RegExp(String.raw`^(?:[øφϕ∅⌀]|dn|nps)? ?(${SIZE}) ?(mm|${INCH})?\w*\.?(?: ?[(,].*| pn.*)?$`),
  stages: new RegExp(
    String.raw`(?<![\d.,-])(\d{1,3})[ -]?${STAGE_WORDS}\b|\b(?:${STAGE_WORDS}|z) ?[:=] ?(\d{1,3})\b`,
  ),
};

function speedOf(digits: string | undefined): number | undefined {
  const speed = Number(digits?.replace(/\D/g, ''));
  return speed >= 200 && speed <= 30_000 ? speed : undefined;
}

/** Undefined where it names two. */
export function speedIn(words: string): number | undefined {
  const speeds = new Set(
    [...words.matchAll(patterns.speed)].map(([, before, after]) => speedOf(before ?? after)),
  );
  return speeds.size === 1 ? [...speeds][0] : undefined;
}

/** The value of a label that names the speed. A range, such as a motor's, is none. */
export function speedValue(words: string): number | undefined {
  return speedOf(patterns.bareSpeed.exec(words)?.[1]);
}

export function stagesIn(words: string): number | undefined {
  const [, before, after] = patterns.stages.exec(words) ?? [];
  return Number(before ?? after) || undefined;
}

/** In mm. Of `Ø 172/161`, the first figure. */
export function diameterIn(words: string): number | undefined {
  const [, size, unit, bareSize, bareUnit] = patterns.diameter.exec(words) ?? [];
  const mm = (size ?? bareSize) ? millimetresOf((size ?? bareSize)!, unit ?? bareUnit, SMALLEST_MM) : 0;
  return mm >= SMALLEST_MM && mm <= 3000 ? mm : undefined;
}

/** In mm, the value of a label that names a diameter. With no unit, a figure below `smallestMm` is in inches. */
export function lengthValue(
  words: string,
  unitOfLabel: string | undefined,
  smallestMm = SMALLEST_MM,
): number | undefined {
  const [, size, unit] = patterns.length.exec(words) ?? [];
  return size
    ? millimetresOf(size, unit ?? (words.startsWith('dn') ? 'mm' : unitOfLabel), smallestMm)
    : undefined;
}

function millimetresOf(size: string, unit: string | undefined, smallestMm: number): number {
  const [, whole = '0', above, below] = /^(?:(\d+)[ -])?(\d+)[/⁄](\d+)$/.exec(size) ?? [];
  const figure = above ? Number(whole) + Number(above) / Number(below) : numberOf(size);
  const isInches = unit ? unit !== 'mm' : figure < smallestMm;
  return isInches ? Number((figure * M_PER_INCH * 1000).toFixed(3)) : figure;
}
