import { evaluateBids } from '@pumpselect/bids';
import type { Pump } from '@pumpselect/curves';
import { InputError, type Limits } from '@pumpselect/input';
import { type BidReportSource, bidReportPdf, bidReportXlsx, bidsTable } from '@pumpselect/reports';
import { Settings } from '@pumpselect/settings';
import { asJson, formatFor, type Output, readInput, write } from '../files';
import { describeColumns } from '../list-columns';
import { pumpsOf } from '../selection/inputs';
import { BID_FORMATS, type BidFlags } from './bid-flags';
import { enquiredPlant } from './enquired-plant';
import { ratesOf } from './rates';
import { readBids } from './read-bids';

const WRITERS: Record<(typeof BID_FORMATS)[number], (source: BidReportSource) => Output> = {
  table: (source) => bidsTable(source, { width: process.stdout.columns || undefined }),
  json: ({ evaluation }) => asJson(evaluation),
  xlsx: bidReportXlsx,
  pdf: bidReportPdf,
};

/** They are only compared with, so it does not matter whether they are in doubt. */
async function publishedPumps(catalog: string[], limits: Limits): Promise<Pump[]> {
  try {
    return await pumpsOf({ catalog, confirm: true }, limits);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const message =
      'here the reading options are for the bids alone; "catalog check --format csv" writes a catalog that needs none';
    throw error.with([{ path: '--catalog', message }]);
  }
}

export async function evaluateFiles(path: string, bidPaths: string[], flags: BidFlags): Promise<void> {
  const { limits } = new Settings(process.env);
  const { tag, name, catalog, units, out, column, headerRow } = flags;
  const format = formatFor(flags, BID_FORMATS);
  if (units && format === 'json')
    throw InputError.at('--units', 'needs --format table, pdf or xlsx; JSON is metric');
  const rates = ratesOf(flags);
  const file = { ...(await readInput(path, limits)), column, headerRow };
  if (flags.showColumns) return write(await describeColumns(file, limits, file), out);

  const { plant, services, heading } = await enquiredPlant(
    file,
    { tags: tag === undefined ? [] : [tag], name },
    limits,
  );
  const bids = await readBids(bidPaths, flags, {
    tags: plant.services.map((service) => service.tag),
    tag,
    limits,
  });
  const catalogPumps = catalog && (await publishedPumps(catalog, limits));
  const evaluation = evaluateBids(
    services,
    bids.map((bid) => ({ ...bid, catalogPumps })),
    { ...rates, today: new Date().toISOString().slice(0, 10), withCurves: format === 'pdf' },
  );
  await write(WRITERS[format]({ ...heading, evaluation, awards: [], units }), out);
}
