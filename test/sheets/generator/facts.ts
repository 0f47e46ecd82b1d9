import type { PumpAttributes } from '@pumpselect/curves';
import { printedDiameter } from './family';
import type { Chart } from './panel';
import type { Random } from './random';
import type { Style } from './style';
import { printed, printedUnit, type Unit, UNIT_SIZES } from './units';
import { translate, type Word } from './words';

const BAR_PER_PSI = 0.0689475729;

export interface Fact {
  word: Word;
  value: string;
}

/** What the title block prints, the name first, and the pump's data that this amounts to. */
export function chooseFacts(
  random: Random,
  style: Style,
  { family, duty }: Chart,
): { facts: Fact[]; data: PumpAttributes } {
  const { stages, impellerMm, performance } = family.members[0]!;
  const isUs = style.diameterUnit === 'in';
  const rounded = (value: number, unit: Unit): number => Number((value / UNIT_SIZES[unit]).toPrecision(3));
  const amount = (value: number, unit: Unit): string =>
    `${printed(rounded(value, unit), style)} ${printedUnit(unit, style)}`;
  const facts: Fact[] = [
    { word: style.family === 'models' || style.stageTable ? 'series' : 'model', value: family.name },
  ];
  const data: PumpAttributes = {};
  const add = (word: Word, value: string): number => facts.push({ word, value });

  if (style.speedPrinted && style.family !== 'speeds')
    add('speed', `${style.speedRpm} ${translate('rpm', style.language)}`);
  if (style.family !== 'stages' && (stages > 1 || random.chance(0.2))) add('stages', String(stages));
  if (style.impellerPrinted) add('impeller', printedDiameter(impellerMm!, style));
  if (random.chance(0.7)) {
    const pattern = isUs ? '# in' : random.pick(['DN #', '# mm']);
    add('suction', pattern.replace('#', String(family.suction)));
    add('discharge', pattern.replace('#', String(family.discharge)));
    data.suctionMm = family.suction * UNIT_SIZES[style.diameterUnit];
    data.dischargeMm = family.discharge * UNIT_SIZES[style.diameterUnit];
  }
  if (random.chance(0.35)) {
    const ratings = isUs ? [175, 250, 400, 600] : [10, 16, 25, 40];
    const barPerUnit = isUs ? BAR_PER_PSI : 1;
    const rating = ratings.find((one) => one * barPerUnit > 0.12 * performance.head_m(0))!;
    add('maxPressure', `${rating} ${isUs ? 'psi' : 'bar'}`);
    data.maxPressureBar = rating * barPerUnit;
  }
  if (style.family === 'single' && random.chance(0.3)) {
    const flowM3h = 0.25 * performance.bestFlowM3h;
    add('minFlow', amount(flowM3h, style.flowUnit));
    data.minFlowM3h = rounded(flowM3h, style.flowUnit) * UNIT_SIZES[style.flowUnit];
  }
  if (duty) add('duty', `${amount(duty.flowM3h, style.flowUnit)} / ${amount(duty.headM, style.headUnit)}`);
  if (style.family !== 'speeds' && random.chance(0.4)) add('frequency', `${style.hertz} Hz`);
  if (random.chance(0.3)) add('curveNumber', `K-${random.integer(1000, 9999)}`);
  return { facts, data };
}
