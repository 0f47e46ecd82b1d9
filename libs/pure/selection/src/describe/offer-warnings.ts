import { reaches } from '@pumpselect/curves';
import type { Configuration } from '../operation/configuration';
import { motorOf } from '../operation/motor';
import { rejectionsAt } from '../rules/findings';
import { freely } from '../running/cycling';
import type { Warning } from '../service/service';
import { percent, Words } from '../words';

/** Beyond this change of speed, the similarity laws lose accuracy. */
const SURE_SPEED_CHANGE = 0.2;

/** On level control a low inflow leaves one pump running, whether or not a case says so. */
function onePumpAlone(configuration: Configuration): Warning[] {
  const { set, service, states, control, demand } = configuration;
  if (service.turndown !== 'on-off' || !set.isStaged || control.hasDrive) return [];
  if (states.some(({ parallel }) => parallel === 1)) return [];
  for (const condition of demand.conditions.filter(({ caseName }) => caseName === 'duty')) {
    const performance = configuration.performanceIn(condition.system.liquid.viscosityCst);
    const alone = freely(performance, set.shareOf(1, { ...condition, flow: performance.minFlow }));
    const faults = alone ? [...rejectionsAt(alone, configuration, (state) => state.isPreferred)] : [];
    if (alone && faults.length === 0) continue;
    const why =
      faults.map((fault) => fault.message(new Words(service.units))).join(' ') || 'It runs off its curve.';
    const message = `At a low inflow one pump runs alone, and would then fail. ${why} Add that inflow as a case.`;
    return [{ code: 'one-pump-alone', message }];
  }
  return [];
}

/** A motor that is given is judged by the rule `motor`. */
function vendorsMotor(configuration: Configuration): Warning[] {
  const { pump, service } = configuration;
  const { motorKw } = pump.data;
  const requiredKw = motorKw && !service.motor && motorOf(configuration)?.requiredKw;
  if (!requiredKw || reaches(motorKw, requiredKw)) return [];
  const [sold, needed] = new Words(service.units).against(motorKw, requiredKw, true, 'power');
  const message = `It is sold with a motor of ${sold}, and needs ${needed} with the margin; ask for a larger one.`;
  return [{ code: 'vendors-motor-too-small', message }];
}

export function warningsOf(configuration: Configuration): Warning[] {
  const { pump, points, cut, service } = configuration;
  const { synthetic, speedRpm, price, currency } = pump.data;
  const warnings: Warning[] = [];
  if (synthetic) warnings.push({ code: 'synthetic', message: 'A synthetic demo pump: it cannot be bought.' });
  const furthest = points
    .map((point) => (point?.performance.speedRpm ?? speedRpm) / speedRpm)
    .reduce((most, next) => (Math.abs(next - 1) > Math.abs(most - 1) ? next : most));
  if (Math.abs(furthest - 1) > SURE_SPEED_CHANGE) {
    const message = `It runs at ${percent(100 * furthest)} of its published speed, where the similarity laws lose accuracy.`;
    warnings.push({ code: 'far-from-rated-speed', message });
  }
  if (cut.kind === 'below') {
    const message = 'The impeller is smaller than any with a published curve, so its figures are estimates.';
    warnings.push({ code: 'below-published-trims', message });
  }
  const { currency: wanted, exchangeRates } = service.economics;
  if (price && wanted !== null && currency !== wanted && !(currency && currency in exchangeRates)) {
    const message = `Its price is in ${currency ?? 'no stated currency'}, for which no rate of exchange is given.`;
    warnings.push({ code: 'no-exchange-rate', message });
  }
  return warnings.concat(vendorsMotor(configuration), onePumpAlone(configuration));
}
