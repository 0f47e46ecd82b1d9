import type { Batch } from '@pumpselect/batches';
import { InputError, type Limits } from '@pumpselect/input';
import { purchaseListPdf, purchaseListXlsx, standardisationTable } from '@pumpselect/reports';
import { NAME } from '@pumpselect/requests';
import { indexedSource, type Plant } from '@pumpselect/selection';
import { Settings } from '@pumpselect/settings';
import {
  parseStandardisationRequest,
  type StandardisationRequest,
  type StandardisationResult,
  standardisePlants,
} from '@pumpselect/standardisation';
import type { Standardisation } from '@pumpselect/standardisations';
import { describeOutcome, type RequestNames, underNames } from '@pumpselect/wording';
import { type Client, ServiceError } from '../client';
import { withWorker } from '../connect';
import { asJson, formatFor, type Output, readInput, write } from '../files';
import { describeColumns } from '../list-columns';
import { plantsForService } from './evaluate';
import { type PlantsFile, plantsOf, pumpsOf } from './inputs';
import { STANDARDISE_FORMATS, type StandardiseFormat, type StandardiseOptions } from './select-options';

const FLAGS: RequestNames = {
  objective: '--objective',
  maxEfficiencyLossPct: '--max-efficiency-loss-pct',
  modelCost: '--model-cost',
  maxVendors: '--max-vendors',
  timeLimitS: '--time-limit-s',
};

interface Order {
  file: PlantsFile;
  request: StandardisationRequest;
  format: StandardiseFormat;
  options: StandardiseOptions;
  limits: Limits;
}

const isDocument = (format: StandardiseFormat): format is 'pdf' | 'xlsx' =>
  format === 'pdf' || format === 'xlsx';

/** Puts what is wrong with the request under its flags. */
async function withFlags<T>(work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(underNames(error.problems, FLAGS), error.count)
      : error;
  }
}

function nameOf(file: PlantsFile, plants: readonly Plant[]): string {
  return plants.length === 1 ? plants[0]!.name : file.name;
}

function textOf(result: StandardisationResult, format: 'table' | 'json'): string {
  if (format === 'json') return asJson(result);
  return standardisationTable({ ...result, message: describeOutcome(result, FLAGS) });
}

async function onFiles({ file, request, format, options, limits }: Order): Promise<Output> {
  const plants = (await plantsOf(file, { limits })).map(({ plant }) => plant);
  const all = await pumpsOf(options, limits);
  const source = indexedSource(all);
  const result = await withFlags(() => standardisePlants({ plants, request, sourceFor: () => source }));
  if (!isDocument(format)) return textOf(result, format);
  return (format === 'pdf' ? purchaseListPdf : purchaseListXlsx)({
    ...{ result, plants, catalogVersion: null, units: options.units },
    name: nameOf(file, plants),
    pumps: new Map(all.map((pump) => [pump.revisionId, pump])),
  });
}

async function onService({ file, request, format, options, limits }: Order, client: Client): Promise<Output> {
  const read = await plantsForService(file, client, limits);
  const name = nameOf(
    file,
    read.map(({ plant }) => plant),
  );
  const batch = await client.json<Batch>('POST', '/v1/batches', {
    query: { name: NAME.test(name) ? name : undefined },
    body: { plants: read.map(({ document }) => document) },
  });
  const { id, result, error, status } = await client.finished<Standardisation>(
    `/v1/batches/${batch.id}/standardisations`,
    { body: request },
  );
  if (error?.errors) throw new InputError(underNames(error.errors, FLAGS), error.errorCount);
  if (!result) throw new ServiceError(error?.message ?? `The standardisation was ${status}.`);
  if (!isDocument(format)) return textOf(result, format);
  return client.download(`/v1/standardisations/${id}/report`, { format, units: options.units });
}

export async function standardiseFile(path: string, options: StandardiseOptions): Promise<void> {
  const { catalog, units, out, column, headerRow, showColumns } = options;
  const format = formatFor(options, STANDARDISE_FORMATS);
  if (units && !isDocument(format)) throw InputError.at('--units', 'needs --format pdf or xlsx');
  const given = Object.entries(options).filter(([field]) => Object.hasOwn(FLAGS, field));
  const request = await withFlags(() => parseStandardisationRequest(Object.fromEntries(given)));
  const { limits } = new Settings(process.env);
  const file = { ...(await readInput(path, limits)), column, headerRow };
  if (showColumns) return write(await describeColumns(file, limits, file), out);
  const order = { file, request, format, options, limits };
  if (catalog) return write(await onFiles(order), out);
  await withWorker(async (client) => write(await onService(order, client), out));
}
