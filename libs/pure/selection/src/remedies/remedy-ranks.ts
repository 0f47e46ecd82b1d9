// A remedy makes a pump pass, but other pumps may then pass too, or run better: so where would it stand?
import type { Pump } from '@pumpselect/curves';
import { Options } from '../operation/options';
import type { PumpSource } from '../pump-source';
import type { Remedy } from '../result/remedy';
import { prospectsOf } from '../search/prospects';
import { bestPassing, byRank, type Candidate, candidatesOf, ranksByMoney } from '../search/ranking';
import { Search } from '../search/search';
import { LONGEST_SHORTLIST, type Service } from '../service/service';
import { withChange } from './change';

export interface RemedyFor {
  pump: Pump;
  remedy: Remedy;
}

/** The service after one change, with each pump that the change is a remedy for, as it then passes. */
interface Trial {
  options: Options;
  admitted: { remedy: Remedy; candidate: Candidate }[];
  /** The lowest merit among them. */
  floor: number;
}

/** A change that admits a pump priced in a further currency turns a ranking by money into one by efficiency. */
async function optionsFor(service: Service, source: PumpSource): Promise<Options> {
  const options = new Options(service);
  const mayMix = ranksByMoney(service) && service.economics.currency === null;
  const isMixed = mayMix && (await new Search(options, source, 1).shortlist()).hasMixedPrices(service);
  return isMixed ? new Options({ ...service, rankBy: 'efficiency' }) : options;
}

async function trialsOf(
  service: Service,
  remedies: readonly RemedyFor[],
  source: PumpSource,
): Promise<Trial[]> {
  const trials = new Map<string, Trial>();
  for (const { pump, remedy } of remedies) {
    const { change } = remedy;
    const key = JSON.stringify(change);
    const trial = trials.get(key) ?? {
      options: await optionsFor(withChange(service, change), source),
      admitted: [],
      floor: Infinity,
    };
    const candidate = bestPassing(candidatesOf(trial.options, pump))!;
    trial.admitted.push({ remedy, candidate });
    trial.floor = Math.min(trial.floor, candidate.merit);
    trials.set(key, trial);
  }
  return [...trials.values()];
}

async function rank({ options, admitted, floor }: Trial, source: PumpSource): Promise<void> {
  const leaders: Candidate[] = [];
  await prospectsOf(options, source).visit({ by: 'passing', floor: () => floor }, (candidates) => {
    const leader = bestPassing(candidates.filter(({ meritBound }) => meritBound >= floor));
    if (leader) leaders.push(leader);
  });
  for (const { remedy, candidate } of admitted) {
    const place = 1 + leaders.filter((leader) => byRank(leader, candidate) < 0).length;
    remedy.rank = place;
    if (place > options.service.limit && place <= LONGEST_SHORTLIST) {
      remedy.change = { ...remedy.change, limit: place };
    }
  }
}

/** Gives each remedy its `rank` and, where that is beyond the shortlist's end, its change the `limit` that shows it. */
export async function rankRemedies(
  base: Options,
  remedies: readonly RemedyFor[],
  source: PumpSource,
): Promise<void> {
  for (const trial of await trialsOf(base.service, remedies, source)) await rank(trial, source);
}
