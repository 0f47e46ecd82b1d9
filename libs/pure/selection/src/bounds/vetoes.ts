// A veto is a rule that is sure to reject a configuration. Each is a bit, so that no rule is counted twice.
import { HIGHEST_B } from '@pumpselect/curves';
import type { Demand } from '../operation/demand';
import type { Options } from '../operation/options';
import { PREFERRED_REGION } from '../operation/operating-point';
import type { PumpSet } from '../operation/pump-set';
import { motorSpeedFor } from '../operation/supply';
import { RULES } from '../rules';
import { isApproved } from '../rules/limits';
import { goesBySubmergence } from '../rules/npsh-margin';
import type { RatedPump } from '../rules/rule';
import { LESS, MORE, PADDING } from '../sketch/format';
import type { SketchIndex } from '../sketch/sketch-index';
import type { FitBounds } from './fit';
import type { Suction } from './suction';

const VETOING = RULES.filter(({ veto }) => veto);
const NAMES = [
  ...VETOING.map(({ name }) => name),
  'vendor',
  'efficiency',
  'operating-region',
  'viscosity',
  'max-price',
  'elsewhere',
];
const bitOf = (rule: string): number => 1 << NAMES.indexOf(rule);

export const VETO = {
  npsh: bitOf('npsh-margin'),
  efficiency: bitOf('efficiency'),
  region: bitOf('operating-region'),
  viscosity: bitOf('viscosity'),
  price: bitOf('max-price'),
  vendor: bitOf('vendor'),
  /** In another condition it fails a further rule, or cannot run, which `operating-range` rejects. */
  elsewhere: bitOf('elsewhere'),
  barred: bitOf('vendor') | bitOf('pump-type'),
};

export function countOf(vetoes: number): number {
  let count = 0;
  for (let left = vetoes; left !== 0; left &= left - 1) count++;
  return count;
}

/** What a service makes of a kind of pump. */
export interface KindVerdict {
  vetoes: number;
  suitsSupply: boolean;
  /** False where its submergence stands in for its NPSHr. */
  needsNpsh: boolean;
  /** Of its motor, over its published speed. */
  baseSpeed: number;
  currency: string | undefined;
}

function baseSpeedOf(speedRpm: number, frequencyHz: number | null): number {
  return motorSpeedFor(speedRpm, frequencyHz).baseSpeedRpm / speedRpm;
}

/** Every configuration has a point at the duty, so what is vetoed there is certain. */
function vetoesOn(pump: RatedPump, demand: Demand): number {
  const subject = { pump, demand, service: demand.service };
  const [duty, ...others] = demand.conditions;
  const vetoes = VETOING.reduce(
    (bits, rule) => (rule.veto!(subject, duty!) ? bits | bitOf(rule.name) : bits),
    0,
  );
  const failsElsewhere =
    vetoes === 0 && others.some((other) => VETOING.some((rule) => rule.veto!(subject, other)));
  return failsElsewhere ? VETO.elsewhere : vetoes;
}

/** The vetoes that need no curve, each worked out once for a kind or a vendor. */
export class PumpVetoes {
  /** No kind of the index does better in any respect. */
  readonly bestKind: KindVerdict;
  private anyPasses: boolean | undefined = undefined;
  private readonly kinds: (KindVerdict | undefined)[];
  private readonly vendors: (number | undefined)[] | undefined;

  constructor(
    private readonly options: Options,
    private readonly index: SketchIndex,
  ) {
    const { vendors, excludeVendors } = options.service.rules;
    this.kinds = new Array<undefined>(index.rated.length).fill(undefined);
    this.vendors = vendors || excludeVendors.length > 0 ? [] : undefined;
    const { submerged, frequencyHz, economics } = options.service;
    const rates = Object.entries(economics.exchangeRates).filter(([, rate]) => rate < 1);
    this.bestKind = {
      vetoes: 0,
      suitsSupply: true,
      needsNpsh: submerged === null,
      baseSpeed: index.speedsRpm.reduce((most, rpm) => Math.max(most, baseSpeedOf(rpm, frequencyHz)), 1),
      currency: rates.sort(([, a], [, b]) => a - b)[0]?.[0] ?? economics.currency ?? undefined,
    };
  }

  /** False where every kind is vetoed, as by a liquid that attacks all the catalog's materials. */
  get mayAnyPass(): boolean {
    return (this.anyPasses ??= this.index.rated.some((_, kind) => this.verdictOn(kind).vetoes === 0));
  }

  kindAt(place: number): KindVerdict {
    const kind = this.index.packed.kindOf[place]!;
    return this.kinds[kind] ?? this.verdictOn(kind);
  }

  at(place: number): number {
    const { vetoes } = this.kindAt(place);
    if (!this.vendors) return vetoes;
    const { vendorOf, vendors } = this.index.packed;
    const vendor = vendorOf[place]!;
    return (
      vetoes |
      (this.vendors[vendor] ??= isApproved(vendors[vendor]!, this.options.service.rules) ? 0 : VETO.vendor)
    );
  }

  private verdictOn(kind: number): KindVerdict {
    const { demand, service } = this.options;
    const pump = this.index.rated[kind]!;
    return (this.kinds[kind] ??= {
      vetoes: vetoesOn(pump, demand),
      suitsSupply: this.options.suitsSupply(pump),
      needsNpsh: !goesBySubmergence({ service, pump }),
      baseSpeed: baseSpeedOf(pump.data.speedRpm, service.frequencyHz),
      currency: pump.data.currency,
    });
  }
}

/** Whether the set runs where it is sized. With a minimum-flow line it may run further out. */
export function runsWhereSized({ demand, sizing }: PumpSet): boolean {
  return !demand.service.minimumFlowLine || (demand.hasLowerFlows && sizing.condition.isFullFlow);
}

/** The vetoes of the point where a set is sized. */
export class PointVetoes {
  private readonly leastEfficiency: number;
  private readonly region: { least: number; most: number };
  private readonly applies: boolean;

  constructor(set: PumpSet) {
    const { service } = set.demand;
    this.leastEfficiency = (service.rules.minEfficiencyPct / 100) * LESS;
    this.region = {
      least: (service.rules.minBepFlowPct / 100) * LESS - PADDING,
      most: (service.rules.maxBepFlowPct / 100) * MORE,
    };
    this.applies = runsWhereSized(set);
  }

  /** An NPSHr that is not known rejects a pump too, so a bound on it need only hold where it is known. */
  on(fit: FitBounds, npshr: number, suction: Suction): number {
    if (!this.applies) return 0;
    const { efficiency, leastOfBep, mostOfBep } = fit;
    const isOutside =
      100 * mostOfBep < PREFERRED_REGION.minPct * LESS || 100 * leastOfBep > PREFERRED_REGION.maxPct * MORE;
    const lacksNpsh = npshr > (isOutside ? suction.mostNpshrOutside : suction.mostNpshr);
    return (
      (lacksNpsh ? VETO.npsh : 0) |
      (fit.leastB * LESS >= HIGHEST_B ? VETO.viscosity : 0) |
      (efficiency === 0 || efficiency < this.leastEfficiency ? VETO.efficiency : 0) |
      (mostOfBep < this.region.least || leastOfBep > this.region.most ? VETO.region : 0)
    );
  }
}
