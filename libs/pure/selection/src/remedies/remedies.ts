import type { Pump } from '@pumpselect/curves';
import { nextPipeSizeMm, temperatureRangeOf } from '@pumpselect/hydraulics';
import { fromDisplay } from '@pumpselect/units';
import type { Configuration } from '../operation/configuration';
import { Options } from '../operation/options';
import type { Change, Remedy } from '../result/remedy';
import { passesEveryRule } from '../rules/findings';
import { slackOf } from '../rules/limits';
import { type Candidate, candidatesOf } from '../search/ranking';
import { EASED_LIMITS, type EasedRule } from '../service/rules';
import type { Service } from '../service/service';
import { describeChange, withChange } from './change';
import { leastStep, type Probe } from './least-step';
import { otherConfiguration } from './other-configuration';
import { widerChoices } from './wider-choices';

/** Beyond these, a change is a new plant and not a remedy. */
const MOST = { metres: 30, kelvin: 60, pipeSizes: 3 };

const tidy = (value: number): number => Math.round(value * 1e9) / 1e9;

function probeOf(candidates: readonly Candidate[]): Probe {
  const found: Probe = { passes: false, short: undefined };
  for (const { findings, passes } of candidates) {
    let short: number | undefined = -Infinity;
    for (const { verdict } of findings) {
      const spare = verdict.figures.spareNpsh;
      if (spare !== undefined && short !== undefined) short = Math.max(short, -spare);
      else if (verdict.rejects) short = undefined;
    }
    found.passes ||= passes;
    if (short !== undefined) found.short = Math.min(found.short ?? Infinity, short);
  }
  return found;
}

/** Finds, for the pumps of one service, the least single changes that make each pass. */
export class Remedies {
  private readonly service: Service;
  private readonly choices: { change: Change; options: Options }[];

  constructor(private readonly options: Options) {
    this.service = options.service;
    this.choices = widerChoices(options);
  }

  /** `shown` is the configuration whose faults are reported beside the remedies. */
  for(pump: Pump, shown: Configuration | undefined): Remedy[] {
    const candidates = candidatesOf(this.options, pump);
    const plain = (change: Change): Remedy => ({ change, message: describeChange(change, this.service) });
    const explained = (change: Change): Remedy => {
      const how = shown ? otherConfiguration(shown, this.candidatesAfter(pump, change)) : '';
      return { change, message: describeChange(change, this.service) + how };
    };
    return [
      ...this.moreNpsh(pump, probeOf(candidates).short).map(explained),
      ...this.choices
        .filter(({ options }) => options.configurationsOf(pump).some(passesEveryRule))
        .map(({ change }) => plain(change)),
      ...this.moreStorage(pump, candidates).map(explained),
      ...this.easedRules(pump, candidates).map(explained),
    ];
  }

  /** The least lowering that admits a near miss at the efficiency shown, where less might admit it throttled. */
  atItsEfficiency(miss: Candidate): Remedy | undefined {
    const step = fromDisplay(0.01, 'head', this.service.units);
    const changeOf = (steps: number): Change => ({ kind: 'lower-pump', byM: tidy(steps * step) });
    const probe = (steps: number): Probe => {
      const candidates = this.candidatesAfter(miss.configuration.pump, changeOf(steps));
      return probeOf(candidates.filter(({ efficiency }) => efficiency >= miss.efficiency - 1e-9));
    };
    const { short } = probeOf([miss]);
    const steps =
      short !== undefined && leastStep(probe, short, short / step, Math.floor(MOST.metres / step));
    return steps
      ? { change: changeOf(steps), message: describeChange(changeOf(steps), this.service) }
      : undefined;
  }

  private candidatesAfter(pump: Pump, change: Change): Candidate[] {
    return candidatesOf(new Options(withChange(this.service, change)), pump);
  }

  private probe(pump: Pump, change: Change): Probe {
    return probeOf(this.candidatesAfter(pump, change));
  }

  private moreNpsh(pump: Pump, short: number | undefined): Change[] {
    if (short === undefined) return [];
    const { units, installation, ranges } = this.service;
    const least = (step: number, guess: number, most: number, changeBy: (by: number) => Change): Change[] => {
      const changeOf = (steps: number): Change => changeBy(tidy(steps * step));
      const probe = (steps: number): Probe => this.probe(pump, changeOf(steps));
      const steps = leastStep(probe, short, guess / step, Math.floor(most / step));
      return steps ? [changeOf(steps)] : [];
    };
    const height = fromDisplay(0.01, 'head', units);
    const changes = least(height, short, MOST.metres, (byM) => ({ kind: 'lower-pump', byM }));
    const { suction, fluid } = installation;
    if (suction.form === 'stated') return changes;

    changes.push(...least(height, short, MOST.metres, (byM) => ({ kind: 'raise-level', byM })));
    changes.push(...this.widerPipe(pump));
    const range = temperatureRangeOf(fluid);
    // A saturated liquid's pressure falls as it cools, so it gains nothing.
    if (range && fluid.temperatureC !== undefined && suction.surfacePressurePa !== 'saturated') {
      const most = Math.min(
        MOST.kelvin,
        (ranges.temperatureC?.min ?? fluid.temperatureC) - range.minC - 1e-6,
      );
      const degree = fromDisplay(0.1, 'temperatureDifference', units);
      changes.push(...least(degree, most, most, (byK) => ({ kind: 'cool', byK })));
    }
    return changes;
  }

  private widerPipe(pump: Pump): Change[] {
    const { suction } = this.service.installation;
    if (suction.form === 'stated' || suction.pipes.length === 0) return [];
    let diameterMm: number | undefined = Math.min(...suction.pipes.map((pipe) => pipe.diameterMm));
    for (let sizes = 0; sizes < MOST.pipeSizes && (diameterMm = nextPipeSizeMm(diameterMm)); sizes++) {
      const change: Change = { kind: 'suction-pipe', diameterMm };
      if (this.probe(pump, change).passes) return [change];
    }
    return [];
  }

  private moreStorage(pump: Pump, candidates: readonly Candidate[]): Change[] {
    const { storage, units } = this.service;
    const starts = candidates.flatMap(({ rejections: [first, ...more] }) =>
      first?.rule === 'starts' && more.length === 0 ? (first.verdict.figures.actual ?? []) : [],
    );
    if (starts.length === 0 || storage.volumeM3 === null) return [];
    const step = fromDisplay(0.1, 'volume', units);
    const leastM3 = (storage.volumeM3 * Math.min(...starts)) / storage.maxStartsPerHour;
    const change: Change = { kind: 'storage', volumeM3: tidy(Math.ceil(tidy(leastM3 / step)) * step) };
    return this.probe(pump, change).passes ? [change] : [];
  }

  private easedRules(pump: Pump, candidates: readonly Candidate[]): Change[] {
    const stepsOf = new Map<EasedRule, number>();
    for (const { rejections } of candidates) {
      const eased = rejections.length === 1 ? rejections[0]!.verdict.figures.eased : undefined;
      if (!eased) continue;
      const { step } = EASED_LIMITS[eased.rule].remedy;
      const steps = Math.ceil(eased.value / step - slackOf(eased.rule, eased.value) / 2 / Math.abs(step));
      stepsOf.set(eased.rule, Math.min(steps, stepsOf.get(eased.rule) ?? Infinity));
    }
    return [...stepsOf].flatMap(([rule, steps]) => {
      const { step, within } = EASED_LIMITS[rule].remedy;
      const value = tidy(steps * step);
      const isSane = !within || (value >= within[0] && value <= within[1]);
      const change: Change = { kind: 'rule', rule, value };
      return isSane && this.probe(pump, change).passes ? [change] : [];
    });
  }
}
