import { nameOfPump } from '@pumpselect/curves';
import { formatQuantity, type UnitSystem } from '@pumpselect/hydraulics';
import type { FluidProperties, LightOffer, Offer, Opening, Remedy } from '@pumpselect/selection';
import { CONTROL_LABELS } from './labels';
import { counted, grouped } from './numbers';
import { withUnratedOnce } from './unrated-wording';

export function pumpName(pump: {
  vendor: string;
  model: string;
  stages?: number;
  synthetic?: boolean;
}): string {
  return `${nameOfPump(pump)}${pump.synthetic ? ' (synthetic)' : ''}`;
}

/** What is installed, such as "2 in parallel + 1 stand-by". Fewer may run: see `pumpsRunning`. */
export function arrangementOf({ parallel, series, standby }: Offer | LightOffer): string {
  const layout = [parallel > 1 && `${parallel} in parallel`, series > 1 && `${series} in series`];
  return `${layout.filter(Boolean).join(' × ') || '1 pump'}${standby > 0 ? ` + ${standby} stand-by` : ''}`;
}

export function impellerSize(impellerMm: number, units: UnitSystem): string {
  return formatQuantity(impellerMm, 'diameter', units, units === 'us' ? 2 : impellerMm % 1 ? 1 : 0);
}

/** An existing pump is taken as it is: its impeller need not be a standard one. */
export function controlOf(offer: Offer | LightOffer): string {
  return 'retrofits' in offer ? 'As installed' : CONTROL_LABELS[offer.control];
}

/** Such as "Trimmed impeller, 268 mm, 1,450 rpm". */
export function configurationOf(offer: Offer | LightOffer, units: UnitSystem): string {
  return [
    controlOf(offer),
    offer.impellerMm !== null && impellerSize(offer.impellerMm, units),
    `${grouped(offer.speedRpm)} rpm`,
    offer.parallel * offer.series + offer.standby > 1 && arrangementOf(offer),
  ]
    .filter(Boolean)
    .join(', ');
}

export function liquidName({ name, temperatureC }: FluidProperties, units: UnitSystem): string {
  const at = temperatureC === null ? '' : ` at ${formatQuantity(temperatureC, 'temperature', units)}`;
  return `${name ?? 'liquid'}${at}`;
}

export function describeOpening({ message, pumps }: Opening): string {
  return `${message} That admits ${counted(pumps, 'pump')}.`;
}

export function describeRemedy({ message, rank, rankIsExact }: Remedy): string {
  if (rank === undefined) return message;
  return rankIsExact === false
    ? `${message} It would rank beyond the first ${rank - 1}.`
    : `${message} It would take rank ${rank}.`;
}

/** What keeps a near miss off the shortlist. */
export function reasonsOf({ checks }: Offer): string[] {
  return withUnratedOnce(checks)
    .filter(({ rejects }) => rejects)
    .map(({ message }) => message);
}

/** The checks that an offer did not plainly pass, and its warnings. Being synthetic is marked apart. */
export function cautionsOf({ checks = [], warnings = [] }: Offer | LightOffer): { message: string }[] {
  return [
    ...withUnratedOnce(checks).filter(({ outcome, rejects }) => outcome !== 'pass' && !rejects),
    ...warnings.filter(({ code }) => code !== 'synthetic'),
  ];
}
