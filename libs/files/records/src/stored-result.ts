import { promisify } from 'node:util';
import { brotliCompressSync, brotliDecompress, brotliDecompressSync, constants } from 'node:zlib';
import type { LazyPlantResult } from '@pumpselect/reports';
import type { PlantResult, ServiceResult } from '@pumpselect/selection';

/** JSON, under Brotli. */
const FORMAT = 1;

const FAST = { params: { [constants.BROTLI_PARAM_QUALITY]: 2, [constants.BROTLI_PARAM_LGWIN]: 17 } };
const decompress = promisify(brotliDecompress);

/** A value in its stored form, about a tenth of the size of its JSON. */
export interface Packed {
  format: number;
  body: Uint8Array;
}

/** One service's result, as it is stored. */
export interface StoredResult extends Packed {
  tag: string;
  /** Of the pumps on the shortlist. */
  revisions: string[];
}

export interface PackedPlantResult extends Omit<PlantResult, 'services'> {
  services: Packed[];
}

export function pack(value: unknown): Packed {
  // A copy, since a Buffer that is sent to another thread takes its whole pool along.
  return { format: FORMAT, body: new Uint8Array(brotliCompressSync(JSON.stringify(value), FAST)) };
}

export function unpack<T = ServiceResult>(packed: Packed): T {
  return JSON.parse(brotliDecompressSync(bodyOf(packed)).toString()) as T;
}

/** The JSON itself, unparsed. It is decompressed off the calling thread. */
export function packedJson(packed: Packed): Promise<Buffer> {
  return decompress(bodyOf(packed));
}

export function storedResultOf(result: ServiceResult): StoredResult {
  return {
    tag: result.tag,
    revisions: result.shortlist.map(({ revisionId }) => revisionId),
    ...pack(result),
  };
}

/** Unpacks each service as it is read, so that only one is in memory. It may be read any number of times. */
export function lazyResultOf({
  plant,
  catalogVersion,
  engineVersion,
  services,
}: PackedPlantResult): LazyPlantResult {
  function* unpacked(): Generator<ServiceResult> {
    for (const service of services) yield unpack(service);
  }
  return { plant, catalogVersion, engineVersion, services: { [Symbol.iterator]: unpacked } };
}

function bodyOf({ format, body }: Packed): Uint8Array {
  if (format !== FORMAT) throw new Error(`A result of format ${format} needs a later pumpselect.`);
  return body;
}
