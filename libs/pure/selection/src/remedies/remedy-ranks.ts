// A remedy makes a pump pass, but other pumps may then pass too, or run better: so where would it stand?
import type { Pump } from '@pumpselect/curves';
import { Options } from '../operation/options';
import type { PumpSource } from '../pump-source';
import type { Remedy } from '../result/remedy';
import { type Prospects, prospectsOf } from '../search/prospects';
import { bestPassing, byRank, type Candidate, candidatesOf } from '../search/ranking';
import { mayMixPrices, Search } from '../search/search';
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
}

/** A change that admits a pump priced in a further currency turns a ranking by money into one by efficiency. */
async function optionsFor(service: Service, source: PumpSource): Promise<Options> {
  const options = new Options(service);
  const isMixed =
    mayMixPrices(service, source) &&
    (await new Search(options, source, 1).shortlist()).hasMixedPrices(service);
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
    };
    const candidate = bestPassing(candidatesOf(trial.options, pump))!;
    trial.admitted.push({ remedy, candidate });
    trials.set(key, trial);
  }
  return [...trials.values()];
}

/** No shortlist is longer, and every pump that is counted must be solved, so the count stops there. */
async function rank({ options, admitted }: Trial, before: Prospects): Promise<void> {
  const counts = admitted.map(({ remedy, candidate }) => ({ remedy, candidate, above: 0 }));
  let open = counts.toSorted((a, b) => a.candidate.merit - b.candidate.merit);
  const floor = (): number => open[0]?.candidate.merit ?? Infinity;
  await before.passingAfter(options, floor()).visit({ by: 'passing', floor }, (candidates) => {
    const leader = bestPassing(
      candidates.filter((each) => each.meritBound >= floor() && each.merit >= floor()),
    );
    if (!leader) return;
    for (const count of open) if (byRank(leader, count.candidate) < 0) count.above++;
    open = open.filter(({ above }) => above < LONGEST_SHORTLIST);
  });
  for (const { remedy, above } of counts) {
    const place = (remedy.rank = above + 1);
    if (place > LONGEST_SHORTLIST) remedy.rankIsExact = false;
    else if (place > options.service.limit) remedy.change = { ...remedy.change, limit: place };
  }
}

/** Gives each remedy its `rank` and, where that is beyond the shortlist's end, its change the `limit` that shows it. */
export async function rankRemedies(
  base: Options,
  remedies: readonly RemedyFor[],
  source: PumpSource,
  prospects = prospectsOf(base, source),
): Promise<void> {
  for (const trial of await trialsOf(base.service, remedies, source)) await rank(trial, prospects);
}
