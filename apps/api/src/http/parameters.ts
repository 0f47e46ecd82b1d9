import { createParamDecorator, Param, PayloadTooLargeException } from '@nestjs/common';
import { type Principal, scopeOf } from '@pumpselect/access';
import { InputError, type InputFile } from '@pumpselect/input';
import { readDocument } from '@pumpselect/plants';
import {
  type Caller,
  NAME,
  NAME_RULE,
  NotFoundError,
  type Preconditions,
  type ReceivedFile,
  type Submission,
} from '@pumpselect/requests';
import { laneForDocument, taskFile } from '@pumpselect/threads';
import type { Request } from 'express';
import { bodyOf } from './body';
import type * as DocumentTasks from './document.thread';
import { exchangeOf, requestOf } from './exchange';

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;
const IDEMPOTENCY_KEY = /^[ -~]{1,255}$/;
const MOST_FIELDS_BYTES = 32_000;
/** YAML may take 10 ms a kilobyte. */
const MOST_BYTES_ON_MAIN_THREAD = 300;
const READ_DOCUMENT = taskFile<typeof DocumentTasks>(__dirname, 'document.thread')('read');

function fromRequest(read: (request: Request) => unknown): () => ParameterDecorator {
  return createParamDecorator((_, context) => read(requestOf(context)));
}

function principalOf(request: Request): Principal {
  return exchangeOf(request).principal!;
}

function callerOf(request: Request): Caller {
  const principal = principalOf(request);
  const { name, team: keyTeam } = principal;
  const { requestId, signal, actingTeam: team = keyTeam } = exchangeOf(request);
  return { team, keyTeam, name, scope: scopeOf(principal), requestId, signal };
}

async function onlyFile(request: Request): Promise<ReceivedFile> {
  const { files, fields } = await bodyOf(request);
  const [stray] = Object.keys(fields);
  if (stray !== undefined) throw InputError.at(stray, 'is not a field of this route; send "file" alone');
  if (files.length === 1) return files[0]!;
  throw InputError.at(
    'file',
    `${files.length} were sent; send one, as the body or as the multipart field "file"`,
  );
}

async function wholeFile(request: Request): Promise<InputFile> {
  const file = await onlyFile(request);
  const bytes = new Uint8Array(file.bytes);
  let at = 0;
  for await (const slice of file.open()) {
    bytes.set(slice, at);
    at += slice.length;
  }
  return { name: file.name, bytes };
}

async function documentOf(request: Request): Promise<unknown> {
  const file = await wholeFile(request);
  const { settings, threads, principal, signal } = exchangeOf(request);
  const { limits } = settings;
  if (file.bytes.length <= MOST_BYTES_ON_MAIN_THREAD) return readDocument(file, limits);
  const owner = { team: principal?.team ?? '', signal };
  return threads.run(READ_DOCUMENT, { file, limits }, { lane: laneForDocument(file), owner });
}

async function fieldsOf(request: Request): Promise<object | null> {
  const refusal = new PayloadTooLargeException(`This route takes at most ${MOST_FIELDS_BYTES} bytes.`);
  const { files, fields } = await bodyOf(request, { bytes: MOST_FIELDS_BYTES, refusal });
  if (files.length + Object.keys(fields).length === 0) return {};
  const document = await documentOf(request);
  if (typeof document === 'object' && !Array.isArray(document)) return document;
  throw InputError.at('', 'the body is not a set of fields; send a JSON object');
}

export const CurrentPrincipal = fromRequest(principalOf);

export const CurrentCaller = fromRequest(callerOf);

export const CurrentScope = fromRequest((request) => scopeOf(principalOf(request)));

export const Conditions = fromRequest((request): Preconditions => ({
  ifMatch: request.get('if-match'),
  ifNoneMatch: request.get('if-none-match'),
}));

/** Any number of files, with fields. */
export const Form = fromRequest((request) => bodyOf(request));

/** One file, to be streamed. */
export const Upload = fromRequest(onlyFile);

/** One file, in memory. */
export const PlantFile = fromRequest(wholeFile);

/** A small body of JSON or YAML; an empty one has no fields. Where its type is a class, it is validated. */
export const Fields = fromRequest(fieldsOf);

/** A multipart form; or, where there is no file to send, its fields as JSON or YAML. */
export const FormOrFields = fromRequest(async (request) =>
  request.is('multipart/form-data')
    ? bodyOf(request)
    : { files: [], fields: (await fieldsOf(request)) ?? {} },
);

/** The caller, with the request's `Idempotency-Key`. */
export const CurrentSubmission = fromRequest(async (request): Promise<Submission> => {
  const submission = callerOf(request);
  const key = request.get('idempotency-key');
  if (key === undefined) return submission;
  if (!IDEMPOTENCY_KEY.test(key)) throw InputError.at('Idempotency-Key', 'must be 1 to 255 ASCII characters');
  // After the route's other parameters have begun to read the body, each under its own limit.
  await Promise.resolve();
  const route = request.path.toLowerCase().replace(/\/$/, '');
  return { ...submission, idempotency: { route, key, bodyHash: (await bodyOf(request)).hash } };
});

/** Anything but a UUID is a 404. */
export function checkedId(value: string): string {
  if (!UUID.test(value)) throw new NotFoundError('There is nothing with this id.');
  return value.toLowerCase();
}

/** An id in a path. */
export function Id(name = 'id'): ParameterDecorator {
  return Param(name, { transform: checkedId });
}

/** A whole number in a path. */
export function WholeNumber(name: string): ParameterDecorator {
  return Param(name, {
    transform(value: string | number) {
      if (!/^\d{1,9}$/.test(String(value))) throw InputError.at(name, 'must be a whole number');
      return Number(value);
    },
  });
}

export function Name(): ParameterDecorator {
  return Param('name', {
    transform(value: string) {
      if (!NAME.test(value)) throw InputError.at('name', NAME_RULE);
      return value;
    },
  });
}
