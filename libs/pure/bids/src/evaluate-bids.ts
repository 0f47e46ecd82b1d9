import { describeDuty, ENGINE_VERSION, type Service } from '@pumpselect/selection';
import { currenciesOf, currencyWarnings, type Rates, withRates } from './currencies';
import { evaluateBid } from './evaluate-bid';
import { packageOf, packageWarnings } from './package';
import type { Bid } from './quote';
import { ranked } from './ranking';
import type { BidEvaluation, EvaluatedBid, ServiceBids } from './result';

export interface EvaluationOptions extends Rates {
  /** Such as `2027-03-31`. */
  today: string;
  withCurves?: boolean;
}

function withoutCosts(bid: EvaluatedBid): EvaluatedBid {
  return { ...bid, totalPrice: null, lifeCycleCost: null, evaluatedCost: null };
}

function serviceBids(
  asked: Service,
  bids: Bid[],
  allCurrencies: string[],
  options: EvaluationOptions,
): ServiceBids {
  const economics = withRates(asked.economics, options, allCurrencies);
  const service = { ...asked, economics };
  const isMixed = economics.currency === null && allCurrencies.length > 0;
  const evaluated = bids.map((bid) => evaluateBid(bid, service, options.today, options.withCurves ?? false));
  const { warnings, ...description } = describeDuty(service);
  const quoted = isMixed ? allCurrencies : currenciesOf(bids);
  return {
    ...description,
    economics,
    testGrade: service.rules.testGrade ?? null,
    bids: ranked(isMixed ? evaluated.map(withoutCosts) : evaluated),
    warnings: bids.length > 0 ? [...warnings, ...currencyWarnings(economics, options, quoted)] : warnings,
  };
}

/** Every bid for these services, judged, costed and ranked. A bid for another tag is left out. */
export function evaluateBids(
  services: readonly Service[],
  bids: readonly Bid[],
  options: EvaluationOptions,
): BidEvaluation {
  const currencies = currenciesOf(bids);
  const evaluated = services.map((service) =>
    serviceBids(
      service,
      bids.filter(({ tag }) => tag === service.tag),
      currencies,
      options,
    ),
  );
  return {
    engineVersion: ENGINE_VERSION,
    evaluatedOn: options.today,
    services: evaluated,
    package: packageOf(evaluated),
    warnings: packageWarnings(evaluated),
  };
}
