import { on } from 'node:events';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import {
  BadRequestException,
  HttpException,
  RequestTimeoutException,
  UnsupportedMediaTypeException,
} from '@nestjs/common';
import { InputError, LimitError } from '@pumpselect/input';
import type { Received } from '@pumpselect/requests';
import busboy from 'busboy';
import type { Request } from 'express';
import { type Body, exchangeOf, responseOf } from './exchange';
import { Spool } from './spool';

/** The name of a body that is itself the file. */
const BARE_BODY = 'body';

const MOST_PARTS = 1000;
/** Room for the tracings of a catalog of some hundred pages. */
const MOST_FIELD_BYTES = 20_000_000;
/** Fields that may be sent as files. */
const DOCUMENT_FIELDS = ['mapping', 'tracings'];
const EXTENSIONS: [type: string, extension: string][] = [
  ['yaml', '.yaml'],
  ['ndjson', '.ndjson'],
];

/** What is left of a refused body is read and dropped, so that its sender gets to read the refusal. */
async function* bounded(request: Request, most: number, tooMuch: Error): AsyncGenerator<Buffer> {
  let size = 0;
  try {
    for await (const piece of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      if ((size += piece.length) > most) throw tooMuch;
      yield piece;
    }
  } finally {
    request.resume();
  }
}

async function readParts(request: Request, pieces: AsyncIterable<Buffer>, spool: Spool): Promise<Received> {
  const received: Received = { files: [], fields: {} };
  const parser = busboy({
    headers: request.headers,
    defParamCharset: 'utf8',
    limits: { parts: MOST_PARTS + 1, fieldSize: MOST_FIELD_BYTES },
  });
  const refuse = (path: string, message: string): void => void parser.destroy(InputError.at(path, message));
  parser.on('partsLimit', () =>
    refuse('', `more than ${MOST_PARTS} files and fields; send the files as one zip`),
  );
  parser.on('field', (name, value, { valueTruncated }) => {
    if (name === 'file') refuse(name, 'is text; send it as a file, as curl does with -F file=@NAME');
    else if (valueTruncated || Object.hasOwn(received.fields, name))
      refuse(name, 'is too long, or is given twice');
    else received.fields[name] = value;
  });
  // A file that waits for its turn must not take the process down when the form is refused.
  parser.on('file', (_, stream) => stream.on('error', () => undefined));
  async function takeFiles(): Promise<void> {
    for await (const event of on(parser, 'file', { close: ['close'] })) {
      const [field, stream, { filename }] = event as [string, Readable, busboy.FileInfo];
      if (DOCUMENT_FIELDS.includes(field))
        received.fields[field] = Buffer.concat(await stream.toArray()).toString();
      else if (field === 'file') received.files.push(await spool.add(filename || 'file', stream));
      else throw InputError.at(field, 'is a file under another name; send each file as the field "file"');
    }
  }
  await Promise.all([takeFiles(), pipeline(pieces, parser)]).finally(() => parser.destroy());
  return received;
}

async function read(request: Request, most: number, tooMuch: Error): Promise<Body> {
  if (Number(request.get('content-length')) > most) throw tooMuch;
  if (!/^(identity)?$/i.test(request.get('content-encoding') ?? '')) {
    throw new UnsupportedMediaTypeException('Send the body without a Content-Encoding.');
  }
  const spool = new Spool();
  responseOf(request).once('close', () => void spool.close().catch(() => undefined));
  const pieces = bounded(request, most, tooMuch);
  const type = request.get('content-type')?.toLowerCase() ?? '';
  let received: Received;
  if (type.startsWith('multipart/form-data')) {
    received = await readParts(request, pieces, spool).catch((error: Error) => {
      if (
        error === tooMuch ||
        error instanceof InputError ||
        error instanceof HttpException ||
        'syscall' in error
      )
        throw error;
      throw new BadRequestException(`The multipart form cannot be read: ${error.message}.`);
    });
  } else {
    const extension = EXTENSIONS.find(([word]) => type.includes(word))?.[1] ?? '';
    const file = await spool.add(BARE_BODY + extension, pieces);
    received = { files: file.bytes > 0 ? [{ ...file, isBody: true }] : [], fields: {} };
  }
  const fields = Object.entries(received.fields).sort();
  return { ...received, hash: spool.hash.update(JSON.stringify([fields, request.query])).digest('hex') };
}

/** The connection is closed after the refusal, since the rest of the body may never come. */
function inTime(request: Request, reading: Promise<Body>): Promise<Body> {
  const { secondsPerUpload } = exchangeOf(request).settings;
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      if (!responseOf(request).headersSent) responseOf(request).set('Connection', 'close');
      const fix = 'Send less at a time, or raise PUMPSELECT_MAX_SECONDS_PER_UPLOAD.';
      reject(
        new RequestTimeoutException(
          `The body took more than the limit of ${secondsPerUpload} s to arrive. ${fix}`,
        ),
      );
    }, 1000 * secondsPerUpload);
    reading.finally(() => clearTimeout(timer)).then(resolve, reject);
  });
}

/** A request's body, read once and only after its key was accepted. Default limit: that of an upload. */
export function bodyOf(request: Request, limit?: { bytes: number; refusal: Error }): Promise<Body> {
  const exchange = exchangeOf(request);
  const { limits } = exchange.settings;
  const refusal = limit?.refusal ?? new LimitError(BARE_BODY, 'uploadBytes', limits);
  return (exchange.body ??= inTime(request, read(request, limit?.bytes ?? limits.uploadBytes, refusal)));
}
