import { type Bid, forServices } from '@pumpselect/bids';
import { nameOfPump } from '@pumpselect/curves';
import { describeProblem, InputError, type Limits, type Problem } from '@pumpselect/input';
import {
  type BidOptions,
  importError,
  importWarnings,
  parseBidOptions,
  readBid,
} from '@pumpselect/vendor-files';
import { basename } from 'node:path';
import { fieldsOf, flagOf } from '../commands/import-options';
import { readInput, say } from '../files';
import { withPageBar } from '../page-bar';
import type { BidFlags } from './bid-flags';
import { typedTerms } from './typed-terms';

/** A problem of one file among several must say which. */
function inFile(path: string, problem: Problem): Problem {
  if (problem.path.includes(basename(path))) return problem;
  return { ...problem, path: problem.path ? `${path}, ${problem.path}` : path };
}

/** Here `--currency` is that of the evaluation. */
function withPriceFlag(problem: Problem): Problem {
  return { ...problem, message: problem.message.replace('(--currency)', `(${flagOf('priceCurrency')})`) };
}

function optionsOf(fields: Record<string, string>): BidOptions {
  try {
    return parseBidOptions(fields);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const flagFor = (path: string): string =>
      path in fields ? flagOf(path === 'currency' ? 'priceCurrency' : path) : path;
    throw new InputError(error.problems.map((problem) => ({ ...problem, path: flagFor(problem.path) })));
  }
}

interface Context {
  /** Of all the plant's services. */
  tags: string[];
  /** The only service that is evaluated. */
  tag: string | undefined;
  limits: Limits;
}

async function bidsIn(
  path: string,
  options: BidOptions,
  { tags, tag, limits }: Context,
): Promise<Omit<Bid, 'id'>[]> {
  const file = await readInput(path, limits);
  const { report, quotes } = await withPageBar((onProgress) =>
    readBid(file, options, { limits, onProgress }),
  );
  if (!report.accepted) {
    const { problems, count } = importError(report);
    throw new InputError(problems.map(withPriceFlag), count);
  }
  if (quotes.length === 0)
    throw InputError.at(file.name, 'it quotes no pump; give its curves or its rated point');
  for (const problem of importWarnings(report)) say(`Warning: ${describeProblem(inFile(path, problem))}`);
  const tagged = quotes.map((quote) => ({ ...quote, tag: quote.tag ?? tag ?? null }));
  return forServices(tagged, tags, file.name).flatMap((quote) => {
    if (tag === undefined || quote.tag === tag) return { ...quote, file: file.name };
    say(`${file.name}: ${nameOfPump(quote.pump)} is left out, since it is quoted for ${quote.tag}.`);
    return [];
  });
}

/** The bids of every file. Throws an InputError with all that is wrong with any of them. */
export async function readBids(paths: string[], flags: BidFlags, context: Context): Promise<Bid[]> {
  const fields = await fieldsOf(flags, context.limits);
  const options = typedTerms(flags, paths).map((terms) => optionsOf({ ...fields, ...terms }));
  const bids: Omit<Bid, 'id'>[] = [];
  const problems: Problem[] = [];
  let count = 0;
  for (const [i, path] of paths.entries()) {
    try {
      bids.push(...(await bidsIn(path, options[i]!, context)));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push(...error.problems.map((problem) => inFile(path, problem)));
      count += error.count;
    }
  }
  if (problems.length > 0) throw new InputError(problems, count);
  return bids.map((bid, i) => ({ ...bid, id: String(i + 1) }));
}
