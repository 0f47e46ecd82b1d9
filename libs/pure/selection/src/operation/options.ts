import type { Pump } from '@pumpselect/curves';
import { controlsNamed } from '../controls';
import type { Control } from '../controls/control';
import { staging } from '../running/staging';
import type { Service } from '../service/service';
import { Words } from '../words';
import { Configuration } from './configuration';
import { Demand, flowsByItself } from './demand';
import { PumpSet } from './pump-set';
import { runsOnSupply } from './supply';

export interface Way {
  set: PumpSet;
  control: Control;
}

/** The ways in which a service lets a pump meet its demand. */
export class Options {
  readonly demand: Demand;
  readonly controls: Control[];
  /** Fewest pumps first. Empty where no pump is needed. */
  readonly sets: PumpSet[] = [];
  private allWays: Way[] | undefined = undefined;

  /** `tried` is the same service before it allowed one more control or pump: its ways are left out. */
  constructor(
    readonly service: Service,
    tried?: Options,
  ) {
    this.demand = tried?.demand ?? new Demand(service);
    const added = service.controls.filter((name) => !tried?.service.controls.includes(name));
    this.controls = controlsNamed(added.length > 0 ? added : service.controls);
    if (flowsByItself(this.demand.sizing)) return;
    const { minParallel = 1, maxParallel, maxSeries } = service.arrangement;
    for (let series = 1; series <= maxSeries; series++) {
      for (let parallel = minParallel; parallel <= maxParallel; parallel++) {
        const isTried = tried?.sets.some((set) => set.parallel === parallel && set.series === series);
        if (added.length === 0 && isTried) continue;
        this.sets.push(
          ...this.demand.sizings.map((sizing) => new PumpSet(this.demand, parallel, series, sizing)),
        );
      }
    }
    this.sets.sort((a, b) => a.installed - b.installed);
  }

  /** Whether the pump can run without a drive. */
  suitsSupply({ data }: { data: { speedRpm: number } }): boolean {
    const { frequencyHz } = this.service;
    return frequencyHz === null || runsOnSupply(data.speedRpm, frequencyHz);
  }

  /** Each set under each control. A drive meets every case with one impeller, so it is sized once. */
  ways(): readonly Way[] {
    return (this.allWays ??= this.sets.flatMap((set) =>
      this.controls
        .filter(({ hasDrive }) => !hasDrive || set.sizing.condition === this.demand.sizing)
        .map((control) => ({ set, control })),
    ));
  }

  /** Every configuration in which a pump meets the duty, whatever the rules say of it. */
  configurationsOf(pump: Pump, ways = this.ways()): Configuration[] {
    const configurations: Configuration[] = [];
    if (pump.data.estimated) return configurations;
    const direct = this.suitsSupply(pump);
    for (const { set, control } of ways) {
      if (!control.hasDrive && !direct) continue;
      for (const fit of control.size(pump, set.sizing)) {
        const configuration = new Configuration(pump, control, set, fit, staging);
        if (configuration.runsAtDuty) configurations.push(configuration);
      }
    }
    return configurations;
  }

  /** Why a pump has no configuration, under each control. */
  whyNot(pump: Pump): string[] {
    const words = new Words(this.service.units);
    const alone = this.sets[0]?.sizing;
    if (!alone) return ['the plant needs no pump'];
    if (pump.impellers.length === 0) return ['it has no head curve'];
    const reasons = this.controls.map((control) => {
      if (!control.hasDrive && !this.suitsSupply(pump)) {
        const supply = `${this.service.frequencyHz} Hz`;
        return `${control.name}: no motor gives its ${pump.data.speedRpm} rpm on ${supply} without a drive`;
      }
      return control.size(pump, alone).length > 0
        ? `${control.name}: sized for "${alone.condition.name}", it runs off its curve at the duty`
        : `${control.name}: ${control.whyNot(pump, alone, words)}`;
    });
    return this.sets.length > 1 ? [...reasons, 'nor does any allowed set of several meet the duty'] : reasons;
  }
}
