import { formatNumber, toDisplay, unitOf } from '@pumpselect/hydraulics';
import { type Figure, inWords } from '@pumpselect/wording';
import type { Schemas } from '../api/client';

type Pump = Schemas['PumpSummary' | 'PumpDetail'];

export const PUMP = {
  type: { label: 'Type', of: ({ type }) => type && inWords(type) },
  speed: { label: 'Speed', unit: 'rpm', of: (pump) => pump.speedRpm },
  stages: { label: 'Stages', of: (pump) => pump.stages },
  impellers: {
    label: 'Impellers',
    of: ({ impellersMm }, units) => {
      const ends = new Set(
        [impellersMm[0], impellersMm.at(-1)].flatMap((mm) =>
          mm ? formatNumber(toDisplay(mm, 'diameter', units)) : [],
        ),
      );
      return ends.size > 0 ? `${[...ends].join('–')} ${unitOf('diameter', units)}` : null;
    },
  },
  flow: { label: 'Flow at BEP', measure: 'flow', of: (pump) => pump.bepFlowM3h },
  head: { label: 'Head at BEP', measure: 'head', decimals: 1, of: (pump) => pump.bepHeadM },
  efficiency: { label: 'Best efficiency', unit: '%', decimals: 1, of: (pump) => pump.bepEfficiencyPct },
} satisfies Record<string, Figure<Pump>>;
