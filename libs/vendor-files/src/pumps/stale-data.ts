import type { CurveData, PumpAttributes, PumpData, Quantity } from '@pumpselect/curves';
import { curveName } from '../report/wording';
import { headerOfField } from '../vocabulary/attributes';
import { hasCurve } from './merge';
import type { PumpFindings } from './pump-findings';

type Field = keyof PumpAttributes;

/** What of a stored pump would mean something else beside the files' data, and why. */
interface Stale {
  fields: Field[];
  curves?: CurveData[];
  reason: string;
}

type Rule = (stored: PumpData, brought: PumpData) => Stale | false;

const USUAL_NPSH_BASIS_PCT = 3;
const RATINGS: Field[] = ['maxPressureBar', 'minTemperatureC', 'maxTemperatureC'];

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
      reason: 'the new curves are measured, and the old ones were estimated',
    },
  describingField('price', 'currency', 'the new price states no currency'),
  (stored, brought) =>
    isReplaced('currency', stored, brought) && { fields: ['price'], reason: 'the currency is another' },
  describingField('material', 'materialName', 'the material is another'),
  describingField('materialName', 'material', 'the new material is not known'),
  (stored, brought) =>
    isReplaced('type', stored, brought) && { fields: ['suctionEyes'], reason: 'the type is another' },
];

/** The stored pump, less what would change its meaning in a merge. What is dropped is reported. */
export function withoutStaleData(stored: PumpData, brought: PumpData, findings: PumpFindings): PumpData {
  const kept = { ...stored };
  for (const stale of RULES.map((rule) => rule(stored, brought))) {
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
  return kept;
}

/** These limit the pump, so to drop them would count in its favour. */
function warnOfKeptData(stored: PumpData, brought: PumpData, findings: PumpFindings): void {
  if (isMeasuredNow(stored, brought) && !hasHead(brought))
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
