// What a label beside a curve, or in a legend, says of it.
import type { CurveKind } from '@pumpselect/tracing';
import type { Text } from '../drawing';
import { modelIn } from '../facts/model-name';
import { diameterIn, speedIn, stagesIn } from '../facts/values';
import { NUMBER, numberOf } from '../text/numbers';
import { plain } from '../text/phrases';
import { AVAILABLE, titleOf } from '../text/titles';

/** What tells the curves of a family apart. */
export interface Member {
  impellerMm?: number;
  speedRpm?: number;
  stages?: number;
  model?: string;
}

export interface Label {
  text: Text;
  kind?: CurveKind;
  includesMotor?: boolean;
  member?: Member;
  /** A number with no unit. It may be a contour's level, a diameter or a count of stages. */
  bare?: number;
  levelPct?: number;
  /** It names a line that is none of the pump's curves. */
  isOther?: boolean;
  /** It names the plant's NPSH, which looks like a pump's. */
  isPlant?: boolean;
}

const OTHER_LINE = new RegExp(
  String.raw`system|anlage|impianto|sistema|reseau|\b(?:q ?)?m(?:in|ax)\b|mcsf|^${NUMBER} ?(?:hp|kw|cv)$`,
);

/** OCR makes a figure or another sign of a small `Ø`. A speed would have its unit, and no impeller is 900 inches wide. */
function withDiameterSign(words: string): string {
  return words
    .replace(/(?<=\d) ?['`]?[ηn]$/, ' in')
    .replace(/^(?:ø ?)?[^\sø](?=[1-9]\d\d(?:$|\/| ?mm))/, 'ø')
    .replace(/^(?:ø ?)?(?:0(?=[1-9])|\D{1,2}(?=\d)|\d(?=\d\d)|[4-9](?=\d))(?=[\d.,]+ ?(?:in|["”])$)/, 'ø');
}

export function labelOf(text: Text): Label {
  const words = text.isGuessed ? withDiameterSign(plain(text.text)) : plain(text.text);
  const [, figure, percent] = new RegExp(String.raw`^(?:η ?=? ?|-)?(${NUMBER}) ?(%)?$`).exec(words) ?? [];
  if (figure)
    return percent || words.startsWith('η')
      ? { text, levelPct: numberOf(figure) }
      : { text, bare: numberOf(figure) };
  const found = { impellerMm: diameterIn(words), speedRpm: speedIn(words), stages: stagesIn(words) };
  const member: Member = Object.fromEntries(Object.entries(found).filter(([, value]) => value));
  const { measures, name, includesMotor } = titleOf(text.text);
  const model = Object.keys(member).length === 0 || /^[a-z]{2}/.test(words) ? modelIn(text.text) : undefined;
  // OCR makes `G60` of a contour's `60`.
  if (model && !(text.isGuessed && model.length < 5)) member.model = model;
  if (AVAILABLE.test(words)) return { text, isOther: true, isPlant: true };
  if (Object.keys(member).length === 0 && OTHER_LINE.test(words)) return { text, isOther: true };
  // `H = 30 m` marks a duty point, and `P 50-200` is a model.
  const isKind =
    measures &&
    measures !== 'flow' &&
    name &&
    !/[=:] ?\d/.test(words.replace(/\b[nd]2? ?= ?\d/, '')) &&
    !(model && plain(model) === words);
  return {
    text,
    ...(isKind && { kind: measures, includesMotor }),
    ...(Object.keys(member).length > 0 && { member }),
  };
}

/**
 * `Ø218/200` is an impeller that is cut on the slant, from 218 mm to 200 mm. It is named by the first figure; but where
 * that would not tell two trims apart, each is named by its mean diameter. Undefined where that is not needed.
 */
export function withMeanDiameters(labels: readonly Label[]): Label[] | undefined {
  const meanOf = ({ text, member }: Label): number | undefined => {
    const second = Number(/\d ?\/ ?(\d{2,4})(?![\d.,])/.exec(text.text)?.[1]);
    const first = member?.impellerMm;
    return first && second < first && second > first / 2 ? (first + second) / 2 : first;
  };
  const distinct = (figureOf: (label: Label) => number | undefined): number =>
    new Set(labels.map(figureOf)).size;
  if (distinct(meanOf) <= distinct(({ member }) => member?.impellerMm)) return undefined;
  return labels.map((label) =>
    meanOf(label) ? { ...label, member: { ...label.member, impellerMm: meanOf(label) } } : label,
  );
}

export function keyOf({ impellerMm, speedRpm, stages, model }: Member): string {
  return JSON.stringify([impellerMm, speedRpm, stages, model?.replace(/\s/g, '').toLowerCase()]);
}
