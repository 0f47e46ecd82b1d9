import { chooseDesign, type Design, type Performance, performanceOf, type Variant } from './hydraulics';
import type { Random } from './random';
import type { Style } from './style';
import { printed, UNIT_SIZES } from './units';
import { translate } from './words';

/** DN, and inches. */
const NOZZLES = [
  [25, 1],
  [32, 1.25],
  [40, 1.5],
  [50, 2],
  [65, 2.5],
  [80, 3],
  [100, 4],
  [125, 5],
  [150, 6],
  [200, 8],
  [250, 10],
  [300, 12],
] as const;
const MOST_NOZZLE_SPEED_MS = 5;

/** What one head curve stands for. */
export interface Member {
  label: string;
  model: string;
  speedRpm: number;
  stages: number;
  impellerMm: number | null;
  performance: Performance;
}

/** The pumps of one page, the highest head first. */
export interface Family {
  name: string;
  design: Design;
  members: Member[];
  /** In the sheet's unit of diameter. */
  suction: number;
  discharge: number;
}

export function chooseFamily(random: Random, style: Style): Family {
  const isFast = style.speedRpm > 2000;
  const isSmall = style.powerUnit === 'W' || style.family === 'stages';
  const [small, large] = isFast
    ? [
        [100, 112, 125],
        [125, 160, 200, 250],
      ]
    : [
        [160, 180, 200],
        [200, 250, 315, 400],
      ];
  const nominalMm = random.pick(isSmall ? small : large);
  const impellerMm = printableMm(nominalMm * random.number(1, 1.07), style);
  const design = chooseDesign(random, style.speedRpm, impellerMm, isSmall ? 30 : isFast ? 200 : 700);
  const boreMm = 1000 * Math.sqrt((4 * design.bestFlowM3h) / 3600 / MOST_NOZZLE_SPEED_MS / Math.PI);
  const size = NOZZLES.findIndex(([dn]) => dn >= boreMm);
  const column = style.diameterUnit === 'in' ? 1 : 0;
  const [discharge, suction] = [NOZZLES[size]![column], NOZZLES[size + 1]![column]];
  const name = nameOf(random, style, NOZZLES[size]![0], nominalMm);
  return { name, design, suction, discharge, members: membersOf(random, style, name, design) };
}

function nameOf(random: Random, { series, family }: Style, dn: number, nominalMm: number): string {
  if (family === 'models' || family === 'stages') return `${series} ${dn}`;
  return random.pick([
    `${series} ${dn}-${nominalMm}`,
    `${series} ${dn}/${nominalMm}`,
    `${series}${dn}-${nominalMm}B`,
  ]);
}

/** The nearest whole millimetre, or quarter of an inch. */
function printableMm(mm: number, { diameterUnit }: Style): number {
  const step = diameterUnit === 'in' ? UNIT_SIZES.in / 4 : 1;
  return Number((Math.round(mm / step) * step).toFixed(2));
}

export function printedDiameter(mm: number, style: Style, pattern = '# unit'): string {
  const figure = printed(mm / UNIT_SIZES[style.diameterUnit], style);
  if (style.diameterUnit === 'in' && !pattern.includes('unit')) return `${pattern.replace('#', figure)}"`;
  return pattern.replace('#', figure).replace('unit', style.diameterUnit);
}

function membersOf(random: Random, style: Style, name: string, design: Design): Member[] {
  const cut = random.number(0.05, Math.min(0.09, 0.24 / (style.members - 1)));
  const [fewestStages, stageStep] = [random.integer(2, 4), random.integer(1, 2)];
  const member = (variant: Variant, own: Partial<Member>): Member => ({
    label: own.model ?? '',
    model: name,
    speedRpm: design.speedRpm,
    stages: variant.stages ?? 1,
    impellerMm: style.impellerPrinted ? design.impellerMm : null,
    performance: performanceOf(design, variant),
    ...own,
  });

  return Array.from({ length: style.members }, (_, at) => {
    const impellerMm = printableMm(design.impellerMm * (1 - cut * at), style);
    const trim = impellerMm / design.impellerMm;
    switch (style.family) {
      case 'single':
        return member({ stages: random.chance(0.15) && design.bestHeadM < 45 ? fewestStages : 1 }, {});
      case 'trims':
        return member(
          { trim },
          { impellerMm, label: printedDiameter(impellerMm, style, style.diameterLabel) },
        );
      case 'models':
        return member({ trim }, { model: `${name}-${Math.round(design.bestHeadM * trim ** 2 * 2) * 5}` });
      case 'stages': {
        const stages = fewestStages + stageStep * (style.members - 1 - at);
        const label = `${stages} ${translate('stages', style.language)}`;
        if (style.stageTable) return member({ stages }, { model: `${name}-${stages}` });
        return member({ stages }, { label: style.language === 'de' ? label : label.toLowerCase() });
      }
      case 'speeds': {
        const speedRpm =
          at === 0 ? design.speedRpm : Math.round((design.speedRpm * (1 - 0.11 * at)) / 50) * 50;
        const label = `${speedRpm} ${translate('rpm', style.language)}`;
        return member({ speed: speedRpm / design.speedRpm }, { speedRpm, label });
      }
    }
  });
}
