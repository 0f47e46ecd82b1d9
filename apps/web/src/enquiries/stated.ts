import type { BidTerms } from '@pumpselect/bids';
import { describeMaterial, type PumpAttributes } from '@pumpselect/curves';
import { formatQuantity, type Measure, type UnitSystem } from '@pumpselect/units';
import type { Field } from '../form/field';
import type { Import } from '../imports/preview';
import { money } from './enquiry';

/** A bid's terms in words, by the keys of their fields. */
export type Stated = Partial<Record<string, string>>;

export function statedBy(pump: PumpAttributes, terms: BidTerms, units: UnitSystem): Stated {
  const measured = (value: number | null | undefined, measure: Measure): string | undefined =>
    typeof value === 'number' ? formatQuantity(value, measure, units) : undefined;
  const withUnit = (value: number | null | undefined, unit: string): string | undefined =>
    typeof value === 'number' ? `${value} ${unit}` : undefined;
  return {
    quotationNo: terms.quotationNo,
    price: pump.price ? money(pump.price, null) : undefined,
    currency: pump.currency,
    leadTime: withUnit(pump.leadTimeWeeks, 'weeks'),
    validUntil: terms.validUntil,
    testGrade: pump.testGrade,
    impeller: measured(terms.impellerMm, 'diameter'),
    ratedFlow: measured(terms.ratedFlowM3h, 'flow'),
    ratedHead: measured(terms.ratedHeadM, 'head'),
    ratedEfficiency: withUnit(terms.ratedEfficiencyPct, '%'),
    ratedNpshr: measured(terms.ratedNpshrM, 'head'),
    motorRating: measured(pump.motorKw, 'power'),
    material: pump.materialName ?? (pump.material && describeMaterial(pump.material)),
    seal: terms.seal,
    maxPressure: measured(pump.maxPressureBar, 'pressure'),
    minTemperature: measured(pump.minTemperatureC, 'temperature'),
    maxTemperature: measured(pump.maxTemperatureC, 'temperature'),
  };
}

/** Each field says below it what holds while it is empty. */
export function withStated(fields: readonly Field[], stated: Stated, source: string): Field[] {
  return fields.map((field) => {
    const value = stated[field.key];
    return value === undefined
      ? field
      : { ...field, hint: `${source}: ${value}`, ...(field.is === 'choice' && { fallback: 'As below' }) };
  });
}

/** Such as "Motor rating: 45 kW, was 37 kW". */
export function changesBetween(before: Stated, after: Stated, fields: readonly Field[]): string[] {
  return fields
    .filter(({ key }) => before[key] !== after[key])
    .map(({ key, label }) => `${label}: ${after[key] ?? 'not stated'}, was ${before[key] ?? 'not stated'}`);
}

/** What a file of one pump states itself, as far as its report tells. A typed term has taken the place of the file's. */
export function statedIn({ report, options }: Import, units: UnitSystem): Stated {
  const [pump, other] = report?.pumps ?? [];
  if (!pump || other) return {};
  const read = Object.entries(statedBy(pump.attributes, pump.terms ?? {}, units));
  return Object.fromEntries(read.filter(([key]) => !(key in options)));
}

/** Whether a new reading takes from the file a term, or the curves of a page, that the one on show did not tell of. */
export function tellsMore(shown: Import, read: Import): boolean {
  if (read.report?.pages?.length && !shown.report?.pumps.length) return true;
  const before = statedIn(shown, 'si');
  return Object.entries(statedIn(read, 'si')).some(
    ([key, value]) => value !== undefined && value !== before[key],
  );
}
