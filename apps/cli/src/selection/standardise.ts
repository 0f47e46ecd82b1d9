import type { Batch } from '@pumpselect/batches';
import { inputErrorOf, type Limits } from '@pumpselect/input';
import { standardisationTable } from '@pumpselect/reports';
import { indexedSource } from '@pumpselect/selection';
import { Settings } from '@pumpselect/settings';
import {
  parseStandardisationRequest,
  type StandardisationRequest,
  type StandardisationResult,
  standardisePlants,
} from '@pumpselect/standardisation';
import type { Standardisation } from '@pumpselect/standardisations';
import { type Client, ServiceError } from '../client';
import { withWorker } from '../connect';
import { asJson, formatFor, readInput, write } from '../files';
import { describeColumns } from '../list-columns';
import { LIST_FORMATS } from '../listing';
import { plantsForService } from './evaluate';
import { type PlantsFile, plantsOf, pumpsOf } from './inputs';
import type { CatalogOptions, StandardiseOptions } from './select-options';

async function onFiles(
  file: PlantsFile,
  catalog: CatalogOptions,
  request: StandardisationRequest,
  limits: Limits,
): Promise<StandardisationResult> {
  const plants = await plantsOf(file, { limits });
  const source = indexedSource(await pumpsOf(catalog, limits));
  return standardisePlants({ plants: plants.map(({ plant }) => plant), request, sourceFor: () => source });
}

async function onService(
  file: PlantsFile,
  client: Client,
  body: object,
  limits: Limits,
): Promise<StandardisationResult> {
  const plants = (await plantsForService(file, client, limits)).map(({ document }) => document);
  const { id } = await client.json<Batch>('POST', '/v1/batches', { body: { plants } });
  const { result, error, status } = await client.finished<Standardisation>(
    `/v1/batches/${id}/standardisations`,
    {
      body,
    },
  );
  if (result) return result;
  throw error?.errors
    ? inputErrorOf(error)
    : new ServiceError(error?.message ?? `The standardisation was ${status}.`);
}

export async function standardiseFile(path: string, options: StandardiseOptions): Promise<void> {
  const { catalog, format, out, column, headerRow, showColumns } = options;
  const { objective, maxEfficiencyLossPct, modelCost, maxVendors, timeLimitS } = options;
  const given = Object.entries({ objective, maxEfficiencyLossPct, modelCost, maxVendors, timeLimitS });
  const fields = Object.fromEntries(given.filter(([, value]) => value !== undefined));
  const { limits } = new Settings(process.env);
  const request = parseStandardisationRequest(fields);
  const file = { ...(await readInput(path, limits)), column, headerRow };
  if (showColumns) return write(await describeColumns(file, limits, file), out);
  const result = await (catalog
    ? onFiles(file, options, request, limits)
    : withWorker((client) => onService(file, client, fields, limits)));
  await write(
    formatFor({ format, out }, LIST_FORMATS) === 'json' ? asJson(result) : standardisationTable(result),
    out,
  );
}
