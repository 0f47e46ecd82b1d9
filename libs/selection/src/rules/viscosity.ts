import { HIGHEST_B, THIN_LIQUID_CST } from '@pumpselect/curves';
import { formatNumber } from '@pumpselect/hydraulics';
import { apart, percent } from '../words';
import { type Rule, verdict } from './rule';

/** Above this B, the correction is uncertain. Based on ANSI/HI 9.6.7. */
const DOUBTFUL_B = 20;

export const viscosity: Rule = {
  name: 'viscosity',
  check({ share, performance }) {
    if (share.viscosityCst <= THIN_LIQUID_CST) return undefined;
    if (!performance.viscosity) {
      return verdict('unknown', () => 'Without an efficiency curve, it cannot be corrected for viscosity.');
    }
    const { b, efficiency } = performance.viscosity;
    const figures = { actual: b, limit: HIGHEST_B, room: -b };
    if (b >= HIGHEST_B) {
      return verdict(
        'fail',
        () => `The liquid is too viscous for it (B = ${formatNumber(b)}); use a positive-displacement pump.`,
        figures,
      );
    }
    return verdict(
      b > DOUBTFUL_B ? 'warn' : 'pass',
      () =>
        `Viscosity leaves ${percent(100 * efficiency)} of its efficiency on water (B = ${apart(b, DOUBTFUL_B, b > DOUBTFUL_B)[0]}).` +
        (b > DOUBTFUL_B ? ` Above B = ${DOUBTFUL_B} the correction is uncertain.` : ''),
      figures,
    );
  },
};
