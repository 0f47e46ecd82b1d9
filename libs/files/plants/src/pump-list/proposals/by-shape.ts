import { type Dimension, findUnit } from '@pumpselect/units';
import { distance } from 'fastest-levenshtein';
import { builtInLiquid } from '../../parse/fluid';
import { nameInHeader } from '../column';
import { spelledOut } from '../column-names';
import { CODE } from '../row-kinds';
import { isNumeric, medianOf, propose, type Sample, sampleOf, shareOf } from './samples';

/** Symbols that are too short or too loose to be read without asking. */
const SYMBOLS: Record<string, RegExp> = {
  flow: /^q ?(n|r|d|nom|norm|normal|rated|duty)$/,
  head: /^(h ?(n|r|d|m|nom|rated|duty|tot|total)|[dδ] ?h)$/,
  npsha: /^npsh( ?(av|anl|dis|dos|sys|pla|ins|imp)\p{L}*)?$/u,
  temperature: /^(t|θ|p ?t|t ?(p|op|n|norm|normal)|(op|norm|normal) t)$/,
  density: /^(rho|ρ)$/,
  viscosity: /^(mu|nu|μ|ν)$/,
  'vapour pressure': /^p ?(vap|vapour|sat)$/,
  'suction pressure': /^((min )?p ?(s|1|in|suction)|p ?(s|1|in|suction) min)$/,
  'max suction pressure': /^(max p ?(s|1|in|suction)|p ?(s|1|in|suction) max)$/,
};
const BY_DIMENSION: Partial<Record<Dimension, string>> = {
  volumeFlow: 'flow',
  massFlow: 'flow',
  temperature: 'temperature',
  density: 'density',
  kinematicViscosity: 'viscosity',
  dynamicViscosity: 'viscosity',
};
/** A limit, a rating or a figure of the pump, and so not of the duty. */
const NOT_THE_DUTY = /min|max|bep|npsh|design|ambient|static|shut|level|length/;
const YES_OR_NO = /^(yes|no|y|n|true|false)$/i;
const [LEAST_HEAD_M, LEAST_MISSPELT] = [3, 7];

function wordsOf({ column }: Sample): string {
  return spelledOut(nameInHeader(column.header));
}

function byHeader(sample: Sample, take: Take): void {
  const words = wordsOf(sample);
  if (/\bsolids\b/.test(words) && shareOf(sample, (text) => YES_OR_NO.test(text)) === 1) {
    take(sample, 'solids', 'Its header names solids, and its cells say yes or no.');
  }
  if (!isNumeric(sample)) return;
  for (const [field, symbol] of Object.entries(SYMBOLS)) {
    const caution =
      field === 'npsha' ? ' Check that it is the NPSH available, and not the one required.' : '';
    if (symbol.test(words)) take(sample, field, `Its header is a usual symbol for it.${caution}`);
    else if (field.length >= LEAST_MISSPELT && distance(words, field) <= 2) {
      take(sample, field, 'Its header is spelt almost so.');
    }
  }
}

/** NPSHa is never told by its unit: a level or a static head has the same, and would hide cavitation. */
function byUnit(samples: Sample[], take: Take): void {
  const measured = samples.filter(
    (each) => each.unit && isNumeric(each) && !NOT_THE_DUTY.test(wordsOf(each)),
  );
  for (const sample of measured) {
    const field = BY_DIMENSION[findUnit(sample.unit!)!.dimension];
    if (field) take(sample, field, `It is the first column in ${sample.unit}.`);
  }
  const metres = (sample: Sample): number => medianOf(sample) * findUnit(sample.unit!)!.size;
  const [highest] = measured
    .filter((each) => findUnit(each.unit!)!.dimension === 'length' && metres(each) >= LEAST_HEAD_M)
    .sort((a, b) => metres(b) - metres(a));
  if (highest) take(highest, 'head', `It has the greatest values of the columns in ${highest.unit}.`);
}

function byCells(sample: Sample, take: Take): void {
  const filled = sample.texts.filter(Boolean);
  if (
    shareOf(sample, (text) => CODE.test(text)) >= 0.8 &&
    new Set(filled).size >= 0.7 * sample.texts.length
  ) {
    take(sample, 'tag', 'Its cells are codes that differ from row to row.');
  }
  if (shareOf(sample, (text) => builtInLiquid(text) !== undefined) >= 0.2) {
    take(sample, 'liquid', 'Its cells name liquids.');
  }
}

type Take = (sample: Sample, field: string, reason: string) => void;

/** Proposes fields for unknown columns, from their headers, their units and the look of their cells. */
export function proposeByShape(samples: Sample[]): void {
  const take: Take = (sample, field, reason) => {
    if (!sample.field && !sampleOf(samples, field)) propose(sample, field, undefined, reason);
  };
  const unknown = (): Sample[] => samples.filter(({ field }) => !field);
  for (const sample of unknown()) byHeader(sample, take);
  byUnit(unknown(), take);
  for (const sample of unknown()) byCells(sample, take);
}
