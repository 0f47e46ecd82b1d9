import { formatNumber, formatQuantity, type UnitSystem } from '@pumpselect/hydraulics';
import {
  describeSetLimits,
  type NpshRequirement,
  type Offer,
  type ServiceResult,
} from '@pumpselect/selection';
import { counted, grouped, inWords } from '@pumpselect/wording';

/** These have sentences of their own. */
const STATED_APART = ['preset', 'npshMargin', 'npshRatio', 'minBepFlowPct', 'maxBepFlowPct'];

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

/** What the figures of a service rest on, in sentences. With `offer`, also what those of that pump do. */
export function assumptionsOf(
  { rules, ruleSets = [], economics, cases, warnings }: ServiceResult,
  units: UnitSystem,
  offer?: Offer,
): string[] {
  const { energyPricePerKwh, years, discountRatePct, co2KgPerKwh } = economics;
  const currency = offer?.cost.currency ?? economics.currency;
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
    `NPSHa must exceed NPSHr by ${rules.npsh.map((line) => marginOf(line, units)).join('; ')}` +
      `${rules.preset ? ` (preset: ${inWords(rules.preset)})` : ''}.`,
    `The flow must be ${rules.minBepFlowPct} to ${rules.maxBepFlowPct} % of that at the best efficiency point (BEP).`,
    limits.length > 0 && `The team's other rules are these. ${limits.map(({ text }) => text).join('. ')}.`,
    offer?.npshBasisPct && `The vendor measured NPSHr at a drop in head of ${offer.npshBasisPct} %.`,
    correction &&
      `The curves are corrected for viscosity: at the BEP, flow × ${formatNumber(correction.flow)}, efficiency × ` +
        `${formatNumber(correction.efficiency)} and NPSHr × ${formatNumber(correction.npshr)}.`,
    `Net efficiency allows for what a valve, a bypass or a drive wastes${cases.length > 0 ? ', in all the cases by their hours' : ''}.`,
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
