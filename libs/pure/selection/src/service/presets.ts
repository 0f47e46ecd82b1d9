import type { NpshRequirement } from '../result/result';
import type { Rules } from './rules';
import type { PresetName } from './team-limits';

type Line = Omit<NpshRequirement, 'region'>;
type Margins = Record<NpshRequirement['region'], Line[]>;

/** This product's floor under every preset, in m. */
const FLOOR_M = 0.6;

const margin = (ratio: number, marginM = FLOOR_M): Line => ({ ratio, marginM });
const belowKw = (kw: number, line: Line): Line => ({ belowKw: kw, ...line });
const belowS = (s: number, line: Line): Line => ({ belowSuctionSpecificSpeed: s, ...line });

const DEFAULT: Margins = { preferred: [margin(1.1)], outside: [margin(1.1, 1)] };
const PETROLEUM: Margins = { preferred: [margin(1.1, 1)], outside: [margin(1.1, 1)] };
const BUILDING = [belowS(145, margin(1)), margin(1.1)];

/** Based on ANSI/HI 9.6.1. */
const PRESET_MARGINS: Record<PresetName, Margins> = {
  general: { preferred: [margin(1.05)], outside: [margin(1.1, 1)] },
  petroleum: PETROLEUM,
  chemical: { preferred: [margin(1.1)], outside: [belowS(210, margin(1.1)), margin(1.2, 1)] },
  water: {
    preferred: [belowKw(75, margin(1.05, 1)), margin(1.1, 1)],
    outside: [belowKw(75, margin(1.1, 1.5)), margin(1.2, 1.5)],
  },
  wastewater: {
    preferred: [belowKw(45, margin(1.1, 1)), margin(1.2, 1)],
    outside: [belowKw(45, margin(1.2, 1.5)), margin(1.3, 1.5)],
  },
  'boiler-feed': {
    preferred: [belowKw(225, margin(1.1)), margin(1.2)],
    outside: [belowKw(225, margin(1.3)), margin(1.5)],
  },
  'cooling-tower': { preferred: [margin(1.1)], outside: [margin(1.3)] },
  building: { preferred: BUILDING, outside: BUILDING },
  irrigation: { preferred: [margin(1.1)], outside: [margin(1.2, 1)] },
  'api-610': PETROLEUM,
};

/** The NPSH margins in force. A stated ratio or margin holds everywhere. */
export function npshRequirements({ preset, npshRatio, npshMarginM }: Rules): NpshRequirement[] {
  const margins = preset ? PRESET_MARGINS[preset] : DEFAULT;
  return (['preferred', 'outside'] as const).flatMap((region) =>
    margins[region].map((line) => ({
      region,
      ...line,
      ratio: npshRatio ?? line.ratio,
      marginM: npshMarginM ?? line.marginM,
    })),
  );
}
