import { formatNumber, formatQuantity, type UnitSystem } from '@pumpselect/hydraulics';
import {
  describeSetLimits,
  type NpshRequirement,
  type Offer,
  type ServiceResult,
} from '@pumpselect/selection';
import { counted, grouped, inWords } from '@pumpselect/wording';

/** These have sentences of their own. */
export const STATED_APART = ['preset', 'npshMargin', 'npshRatio', 'minBepFlowPct', 'maxBepFlowPct'];

function marginOf(
  { region, belowKw, belowSuctionSpecificSpeed, marginM, ratio }: NpshRequirement,
  units: UnitSystem,
): string {
  const scope = [
    `${region === 'preferred' ? 'in' : 'outside'} the preferred region`,
    belowKw !== undefined && `below ${formatQuantity(belowKw, 'power', units)}`,
    belowSuctionSpecificSpeed !== undefined &&
      `below a metric suction specific speed of ${belowSuctionSpecificSpeed}`,
  ];
  return `${formatQuantity(marginM, 'head', units)} and a ratio of ${formatNumber(ratio)} ${scope.filter(Boolean).join(', ')}`;
}

export function describeMargins(lines: readonly NpshRequirement[], units: UnitSystem): string {
  return lines.map((line) => marginOf(line, units)).join('; ');
}

/** Of how the offers are run and built. A result from before engine 1.2.0 has none. */
function runningAssumptions(offers: readonly Offer[]): (string | false)[] {
  const points = offers.flatMap((offer) => [offer, ...offer.cases]);
  const isStaged = offers.some(({ parallel, cases, running }) =>
    [{ running }, ...cases].some((point) => (point.running ?? parallel) < parallel),
  );
  return [
    isStaged &&
      'Pumps in parallel are stopped where fewer will do. Flow, head and power are of those that run.',
    points.some(({ heldBy }) => heldBy === 'cycling') &&
      'Where a pump starts and stops, flow, head and power are those while it runs, and energy allows for its run time. Starts are for the worst inflow.',
    points.some(({ valveKv }) => valveKv) && "A valve's Kv is for turbulent flow that does not flash.",
    offers.some(({ asBuilt }) => asBuilt) &&
      'The as-built figures take the head at both ends of the test tolerance. All other figures are of the published curves.',
  ];
}

/** What the figures of a service rest on, in sentences. With `offer`, also what those of that pump do. */
export function assumptionsOf(
  { rules, ruleSets = [], economics, cases, warnings, shortlist, existing, processData }: ServiceResult,
  units: UnitSystem,
  offer?: Offer,
): string[] {
  const { energyPricePerKwh, years, discountRatePct, co2KgPerKwh } = economics;
  const currency = offer?.cost.currency ?? economics.currency;
  const offers = offer ? [offer] : [...shortlist, ...(existing ? [existing] : [])];
  const recirculates = offers.some((each) =>
    [each, ...each.cases].some(({ heldBy }) => heldBy === 'recirculation'),
  );
  const correction = offer?.viscosityCorrection;
  const limits = describeSetLimits(rules, units, economics.currency).filter(
    ({ key }) => !STATED_APART.includes(key),
  );
  const sentences = [
    ...[...warnings, ...(offer?.warnings ?? [])]
      .filter(({ code }) => !code.startsWith('synthetic') && code !== 'empty-shortlist')
      .map(({ message }) => message),
    ruleSets.length > 0 &&
      `The rules draw on the saved ${ruleSets.length > 1 ? 'sets' : 'set'} ${ruleSets.map((name) => `"${name}"`).join(' and ')}, as saved when the plant was sent.`,
    `NPSHa must exceed NPSHr by ${describeMargins(rules.npsh, units)}` +
      `${rules.preset ? ` (preset: ${inWords(rules.preset)})` : ''}.`,
    `The flow must be ${rules.minBepFlowPct} to ${rules.maxBepFlowPct} % of that at the best efficiency point (BEP).`,
    limits.length > 0 && `The team's other rules are these. ${limits.map(({ text }) => text).join('. ')}.`,
    offer?.npshBasisPct && `The vendor measured NPSHr at a drop in head of ${offer.npshBasisPct} %.`,
    correction &&
      `The curves are corrected for viscosity: at the BEP, flow × ${formatNumber(correction.flow)}, efficiency × ` +
        `${formatNumber(correction.efficiency)} and NPSHr × ${formatNumber(correction.npshr)}.`,
    `Net efficiency allows for what a valve, a bypass${recirculates ? ', a minimum-flow line' : ''} or a drive wastes${cases.length > 0 ? ', in all the cases by their hours' : ''}.`,
    ...runningAssumptions(offers),
    existing &&
      offers.includes(existing) &&
      'The existing pump is taken to run on its published curves, without wear. Savings are against the pump as it is run.',
    (processData?.sealPlan ?? processData?.areaClass) &&
      'The seal plan and the area class are given as stated, and are not judged.',
    offer?.control === 'speed' &&
      offer.motor?.baseSpeedRpm !== undefined &&
      'On a drive a motor holds its torque below its base speed, so it is sized for torque, not for power alone.',
    `Energy costs ${energyPricePerKwh}${currency ? ` ${currency}` : ''} and emits ${co2KgPerKwh} kg of CO₂ a kWh` +
      `${offer?.energy ? `, for ${grouped(offer.energy.hoursPerYear)} hours a year` : ''}. ` +
      `Life-cycle cost is over ${counted(years, 'year')}, discounted at ${discountRatePct} %.`,
    'The figures are worked out from published curves. Have the vendor confirm them before ordering.',
  ];
  return sentences.filter((sentence) => typeof sentence === 'string');
}
