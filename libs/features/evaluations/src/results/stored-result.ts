import { promisify } from 'node:util';
import { brotliCompressSync, brotliDecompress, constants } from 'node:zlib';
import type { ServiceResult } from '@pumpselect/selection';

/** JSON, under Brotli. */
export const RESULT_FORMAT = 1;

const FAST = { params: { [constants.BROTLI_PARAM_QUALITY]: 2, [constants.BROTLI_PARAM_LGWIN]: 17 } };
const decompress = promisify(brotliDecompress);

export interface StoredResult {
  tag: string;
  revisions: string[];
  body: Uint8Array;
}

export function encodeResult(result: ServiceResult): StoredResult {
  return {
    tag: result.tag,
    revisions: result.shortlist.map(({ revisionId }) => revisionId),
    // A copy, since a Buffer that is sent to another thread takes its whole pool along.
    body: new Uint8Array(brotliCompressSync(JSON.stringify(result), FAST)),
  };
}

export async function decodeResult(format: number, body: Uint8Array): Promise<ServiceResult> {
  if (format !== RESULT_FORMAT) throw new Error(`A result of format ${format} needs a later pumpselect.`);
  return JSON.parse((await decompress(body)).toString()) as ServiceResult;
}
