import {
  type AttributeField as Field,
  ATTRIBUTES,
  type CurveData,
  type PumpData,
  type Quantity,
} from '@pumpselect/curves';
import { curveName } from '../report/wording';
import { headerOfField, isSameMaterial, isSignOf } from '../vocabulary/attributes';
import { hasCurve, merge } from './merge';
import type { PumpFindings } from './pump-findings';

/** What of a stored pump would mean something else beside the files' data, and why. */
interface Stale {
  fields: Field[];
  curves?: CurveData[];
  reason: string;
}

type Rule = (stored: PumpData, brought: PumpData, currencySign: string | undefined) => Stale | false;

const USUAL_NPSH_BASIS_PCT = 3;
const RATINGS: Field[] = ATTRIBUTES.filter(({ dependsOnMaterial }) => dependsOnMaterial).map(
  ({ field }) => field,
);

const RULES: Rule[] = [
  describingCurves(
    ['efficiency_pct', 'power_kw'],
    ['efficiencyIncludesMotor', 'motorEfficiencyPct'],
    (pump) => pump.efficiencyIncludesMotor ?? false,
    'the new efficiency or power curves include the motor only if their file says so',
  ),
  describingCurves(
    ['npshr_m'],
    ['npshBasisPct'],
    (pump) => pump.npshBasisPct ?? USUAL_NPSH_BASIS_PCT,
    'the new NPSHr curves have the basis that their file gives',
  ),
  (stored, brought) =>
    isMeasuredNow(stored, brought) &&
    hasHead(brought) && {
      fields: ['estimated'],
      curves: notReplaced(stored.curves, brought),
      reason:
        'the new curves are measured, and the old pump was marked as estimated as a whole, with no record of any curve that was measured',
    },
  describingField('price', 'currency', 'the new price states no currency'),
  ({ currency }, _, sign) =>
    !!currency &&
    !!sign &&
    !isSignOf(currency, sign) && { fields: ['currency'], reason: `the new price is in ${sign}` },
  (stored, brought) =>
    isReplaced('currency', stored, brought) && { fields: ['price'], reason: 'the currency is another' },
  describingField('material', 'materialName', 'the material is another'),
  describingField('materialName', 'material', 'the new material is not known'),
  (stored, brought) =>
    isReplaced('type', stored, brought) && { fields: ['suctionEyes'], reason: 'the type is another' },
];

/** Merges, less what of the stored pump would change its meaning. What is dropped is reported. */
export function mergeWithoutStaleData(
  stored: PumpData,
  brought: PumpData,
  currencySign: string | undefined,
  findings: PumpFindings,
): PumpData {
  const kept = { ...stored };
  for (const stale of RULES.map((rule) => rule(stored, brought, currencySign))) {
    if (!stale) continue;
    const fields = stale.fields.filter((field) => kept[field] !== undefined && brought[field] === undefined);
    const curves = kept.curves.filter((curve) => stale.curves?.includes(curve));
    const names = [
      ...fields.map((field) => `${headerOfField(field)} (${String(kept[field])})`),
      ...curves.map(curveName),
    ];
    if (names.length === 0) continue;
    for (const field of fields) delete kept[field];
    kept.curves = kept.curves.filter((curve) => !curves.includes(curve));
    const message = `dropped from the catalog's pump: ${names.join(', ')}, since ${stale.reason}; add to the file whatever still holds`;
    findings.warn('older-data-dropped', message);
  }
  warnOfKeptData(stored, brought, findings);
  warnOfKeptPrice(kept, stored, brought, findings);
  warnOfKeptEfficiency(kept, brought, findings);
  return { ...merge(kept, brought), ...(staysEstimated(stored, brought) && { estimated: true }) };
}

/** A file of other curves that says `estimated: false` speaks only for those. */
function staysEstimated(stored: PumpData, brought: PumpData): boolean {
  return isMeasuredNow(stored, brought) && !hasHead(brought);
}

function warnOfKeptPrice(
  { price }: PumpData,
  stored: PumpData,
  brought: PumpData,
  findings: PumpFindings,
): void {
  const [before, now] = [stored.materialName, brought.materialName];
  const isOtherGrade =
    !!now && !!(before ?? stored.material) && !(before ? isSameMaterial(before, now) : brought.material);
  if (price === undefined || brought.price !== undefined) return;
  if (!isOtherGrade && !isReplaced('material', stored, brought)) return;
  const message = `the material is another, but the catalog's price (${price}) still holds; if it differs, add it to the file`;
  findings.warn('older-data-kept', message);
}

/** An efficiency curve is used before a power curve, so new power curves would go unread. */
function warnOfKeptEfficiency(kept: PumpData, brought: PumpData, findings: PumpFindings): void {
  const powers = brought.curves.filter((curve) => curve.quantity === 'power_kw' && !hasCurve(kept, curve));
  const older = notReplaced(kept.curves, brought).filter(
    ({ quantity, impellerMm }) =>
      quantity === 'efficiency_pct' &&
      powers.some((power) => impellerMm === null || [impellerMm, null].includes(power.impellerMm)),
  );
  if (older.length === 0) return;
  const message = `the catalog's ${older.map(curveName).join(', ')} will still be used, and not the new power; send new efficiency curves too, or import the whole pump with the option replace`;
  findings.warn('older-curves-kept', message);
}

/** These limit the pump, so to drop them would count in its favour. */
function warnOfKeptData(stored: PumpData, brought: PumpData, findings: PumpFindings): void {
  if (staysEstimated(stored, brought))
    findings.warn('older-data-kept', 'it stays estimated, since its head curves are; send measured ones');
  const ratings = RATINGS.filter((field) => stored[field] !== undefined && brought[field] === undefined);
  if (ratings.length === 0 || !isReplaced('material', stored, brought)) return;
  const message = `the material is another, but the catalog's ${ratings.map(headerOfField).join(', ')} still hold; if they differ, add them to the file`;
  findings.warn('older-data-kept', message);
}

/** A pump has one `meaning` for all these curves, so old ones with another cannot stay beside new ones. */
function describingCurves(
  quantities: Quantity[],
  fields: Field[],
  meaning: (pump: PumpData) => boolean | number,
  reason: string,
): Rule {
  const curvesOf = ({ curves }: PumpData): CurveData[] =>
    curves.filter(({ quantity }) => quantities.includes(quantity));
  return (stored, brought) =>
    curvesOf(brought).some((curve) => !hasCurve(stored, curve)) && {
      fields,
      curves: meaning(stored) === meaning(brought) ? [] : notReplaced(curvesOf(stored), brought),
      reason,
    };
}

function describingField(field: Field, description: Field, reason: string): Rule {
  return (stored, brought) =>
    brought[field] !== undefined && brought[field] !== stored[field] && { fields: [description], reason };
}

function isReplaced(field: Field, stored: PumpData, brought: PumpData): boolean {
  return stored[field] !== undefined && brought[field] !== undefined && stored[field] !== brought[field];
}

function isMeasuredNow(stored: PumpData, brought: PumpData): boolean {
  return !!stored.estimated && !brought.estimated && brought.curves.some((curve) => !hasCurve(stored, curve));
}

function hasHead({ curves }: PumpData): boolean {
  return curves.some(({ quantity }) => quantity === 'head_m');
}

function notReplaced(curves: CurveData[], brought: PumpData): CurveData[] {
  const names = new Set(brought.curves.map(curveName));
  return curves.filter((curve) => !names.has(curveName(curve)));
}
