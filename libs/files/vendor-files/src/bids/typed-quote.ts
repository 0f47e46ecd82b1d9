import type { BidTerms, QuotedPump, ReadQuote } from '@pumpselect/bids';
import { nameKey } from '@pumpselect/curves';
import { InputError, type Problem } from '@pumpselect/input';
import type { BidOptions } from './bid-options';
import { withFigures } from './quote-figures';
import { fits, typedFigures } from './typed-figures';

/** A bid with no file: typed in, or on the base of a catalog pump or an earlier revision. Throws an InputError. */
export function typedQuote(options: BidOptions, base?: { pump: QuotedPump; terms?: BidTerms }): ReadQuote {
  const { figures, problems } = typedFigures(options);
  const { vendor = base?.pump.vendor ?? '', model = base?.pump.model ?? '' } = options;
  const { speed = base?.pump.speedRpm ?? null, stages = base?.pump.stages ?? 1 } = options;
  const identity = { vendor, model, speedRpm: speed, stages };
  const quote = withFigures({ curves: [], ...base?.pump, ...identity }, { ...base?.terms, ...figures });
  for (const path of ['vendor', 'model'] as const)
    if (!identity[path]) problems.push({ path, message: 'is needed for a bid with no file' });
  if (base && base.pump.curves.length > 0) problems.push(...changesToCurves(options, base.pump));
  const { currency } = quote.pump;
  if (figures.currencySign && !(currency && fits(currency, figures))) {
    const message = `is needed, since ${figures.currencySign} is the sign of several currencies; write an ISO code, such as USD`;
    if (!options.currency) problems.push({ path: 'currency', message });
  }
  if (problems.length > 0) throw new InputError(problems);
  return { tag: figures.tag ?? null, ...quote };
}

/** Curves hold for one model, speed and number of stages. */
function changesToCurves(options: BidOptions, { model, speedRpm, stages }: QuotedPump): Problem[] {
  const own = { model, speed: speedRpm, stages };
  return (['model', 'speed', 'stages'] as const)
    .filter((path) => nameKey(String(options[path] ?? own[path])) !== nameKey(String(own[path])))
    .map((path) => ({
      path,
      message: `must stay ${own[path]}, which the curves are of; for another, upload its curves`,
    }));
}
