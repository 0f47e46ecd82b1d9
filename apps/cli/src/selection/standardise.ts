import type { Batch, Standardisation } from '@pumpselect/evaluations';
import { InputError, type InputFile, type Limits } from '@pumpselect/input';
import { standardisationTable } from '@pumpselect/reports';
import { indexedSource, passingOffers } from '@pumpselect/selection';
import { Settings } from '@pumpselect/settings';
import {
  parseStandardisationRequest,
  type ServiceOffers,
  type StandardisationRequest,
  type StandardisationResult,
  standardise,
} from '@pumpselect/standardisation';
import { type Client, ServiceError } from '../client';
import { withWorker } from '../connect';
import { asJson, formatFor, readInput, write } from '../files';
import { LIST_FORMATS } from '../listing';
import { plantsForService } from './evaluate';
import { plantsOf, pumpsOf } from './inputs';
import type { StandardiseOptions } from './select-options';

async function onFiles(
  file: InputFile,
  catalog: string[],
  request: StandardisationRequest,
  limits: Limits,
): Promise<StandardisationResult> {
  const plants = await plantsOf(file, { limits });
  const source = indexedSource(await pumpsOf(catalog, limits));
  const offers: ServiceOffers[] = [];
  for (const { plant } of plants) {
    for (const service of plant.services) {
      offers.push({ plant: plant.name, tag: service.tag, offers: await passingOffers(service, source) });
    }
  }
  return standardise(offers, request);
}

async function onService(
  file: InputFile,
  client: Client,
  body: object,
  limits: Limits,
): Promise<StandardisationResult> {
  const plants = (await plantsForService(file, client, limits)).map(({ document }) => document);
  const { id } = await client.json<Batch>('POST', '/v1/batches', { body: { plants } });
  const { result, error } = await client.finished<Standardisation>(`/v1/batches/${id}/standardisations`, {
    body,
  });
  if (result) return result;
  throw error?.errors ? new InputError(error.errors) : new ServiceError(String(error?.message));
}

export async function standardiseFile(
  path: string,
  { catalog, format, out, ...fields }: StandardiseOptions,
): Promise<void> {
  const { limits } = new Settings(process.env);
  const request = parseStandardisationRequest(fields);
  const file = await readInput(path, limits);
  const result = await (catalog
    ? onFiles(file, catalog, request, limits)
    : withWorker((client) => onService(file, client, fields, limits)));
  await write(
    formatFor({ format, out }, LIST_FORMATS) === 'json' ? asJson(result) : standardisationTable(result),
    out,
  );
}
