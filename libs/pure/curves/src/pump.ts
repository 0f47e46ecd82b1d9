import { efficiencyFromPower, withoutMotor } from './efficiency';
import { Impeller } from './impeller';
import { materialOf, type MaterialReading } from './materials';
import type { NpshrCurves } from './npshr';
import { Pchip } from './pchip';
import type { CurveData, PumpData, PumpRevision, Quantity } from './pump-data';

/** A revision, ready to be solved. Its curves are compiled when they are first read. */
export class Pump implements PumpRevision {
  readonly pumpId: string;
  readonly revisionId: string;
  readonly data: PumpData;
  readonly doubts: string[] | undefined;
  private compiledImpellers: Impeller[] | undefined = undefined;
  private compiledNpshr: NpshrCurves | undefined = undefined;
  private readMaterial: MaterialReading | undefined = undefined;

  /** `showsBestPoint` is false where the efficiency curve only stands in for one guaranteed figure. */
  constructor(
    { pumpId, revisionId, data, doubts }: PumpRevision,
    private readonly showsBestPoint = true,
  ) {
    this.pumpId = pumpId;
    this.revisionId = revisionId;
    this.data = data;
    this.doubts = doubts?.length ? doubts : undefined;
  }

  /** Those with a head curve, smallest first. */
  get impellers(): readonly Impeller[] {
    return (this.compiledImpellers ??= compileImpellers(this.data, this.npshrCurves, this.showsBestPoint));
  }

  get npshrCurves(): NpshrCurves {
    return (this.compiledNpshr ??= compileNpshr(this.data));
  }

  get hasNpshr(): boolean {
    return this.npshrCurves.common !== undefined || this.npshrCurves.sized.length > 0;
  }

  get material(): MaterialReading | undefined {
    return (this.readMaterial ??= materialOf(this.data));
  }

  /** The least part of the smallest published diameter that the vendor allows; 1 where it allows no less. */
  get smallestCut(): number {
    const { minImpellerMm, trimmable } = this.data;
    const smallestMm = this.impellers[0]?.impellerMm;
    return minImpellerMm && smallestMm && trimmable !== false ? Math.min(minImpellerMm / smallestMm, 1) : 1;
  }
}

export function compilePump(revision: PumpRevision): Pump {
  return new Pump(revision);
}

/** An impeller's own curve of a quantity or, failing that, the one that holds for all. */
export function curveOf(
  data: PumpData,
  quantity: Quantity,
  impellerMm: number | null,
): CurveData | undefined {
  const curves = curvesOf(data, quantity);
  return curves.find((c) => c.impellerMm === impellerMm) ?? curves.find((c) => c.impellerMm === null);
}

function curvesOf({ curves }: PumpData, quantity: Quantity): CurveData[] {
  return curves.filter((curve) => curve.quantity === quantity && curve.flowsM3h.length > 1);
}

function compile({ flowsM3h, values }: CurveData): Pchip {
  return new Pchip(flowsM3h, values);
}

function compileImpellers(data: PumpData, npshrCurves: NpshrCurves, showsBestPoint: boolean): Impeller[] {
  const named = new Set(data.curves.flatMap(({ impellerMm }) => impellerMm ?? []));
  const diameters = named.size > 0 ? [...named].sort((a, b) => a - b) : [null];
  return diameters.flatMap((impellerMm) => {
    const published = curveOf(data, 'head_m', impellerMm);
    if (!published) return [];
    const head = compile(published);
    const stated = statedEfficiency(data, impellerMm, head);
    const efficiency = stated && data.efficiencyIncludesMotor ? withoutMotor(stated, head, data) : stated;
    return new Impeller(impellerMm, data, head, efficiency, npshrCurves, showsBestPoint);
  });
}

/** As a fraction, and with the motor where the vendor includes it. */
export function statedEfficiency(data: PumpData, impellerMm: number | null, head: Pchip): Pchip | undefined {
  const efficiency = curveOf(data, 'efficiency_pct', impellerMm);
  if (efficiency)
    return new Pchip(
      efficiency.flowsM3h,
      efficiency.values.map((pct) => pct / 100),
    );
  const power = curveOf(data, 'power_kw', impellerMm);
  return power && efficiencyFromPower(head, compile(power));
}

function compileNpshr(data: PumpData): NpshrCurves {
  const curves = curvesOf(data, 'npshr_m');
  const common = curves.find(({ impellerMm }) => impellerMm === null);
  const sized = curves.flatMap((curve) =>
    curve.impellerMm === null ? [] : { impellerMm: curve.impellerMm, curve: compile(curve) },
  );
  return { common: common && compile(common), sized: sized.sort((a, b) => a.impellerMm - b.impellerMm) };
}
