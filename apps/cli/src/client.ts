import { Readable } from 'node:stream';
import type { ProblemDocument } from '@pumpselect/api';
import { InputError } from '@pumpselect/input';
import type { Status } from '@pumpselect/jobs';
import type { Page } from '@pumpselect/requests';

/** A fault that its message explains: exit code 1, with no stack. */
export class ServiceError extends Error {
  constructor(
    message: string,
    /** The service may be back shortly. */
    readonly isTemporary = false,
  ) {
    super(message);
  }
}

/** Input that the service refused. */
export class Refusal extends InputError {
  constructor(readonly document: ProblemDocument) {
    const { errors, errorCount, detail } = document;
    super(errors.length > 0 ? errors : [{ path: '', message: detail }], errorCount);
  }
}

interface Call {
  query?: Record<string, string | number | boolean | undefined>;
  /** A form, or else what is sent as JSON. */
  body?: FormData | object;
  /** For queued work to end. */
  wait?: boolean;
  /** How long. Default: 20. */
  waitSeconds?: number;
}

const WAIT_SECONDS = 20;
const BAD_INPUT = [400, 404, 409, 413, 422];

/** The command line's side of the HTTP API. */
export class Client {
  constructor(
    private readonly url: string,
    private readonly key: string,
  ) {}

  async json<T>(method: string, path: string, call?: Call): Promise<T> {
    return (await (await this.send(method, path, call)).json()) as T;
  }

  async download(path: string, query?: Call['query']): Promise<AsyncIterable<Uint8Array>> {
    return Readable.fromWeb((await this.send('GET', path, { query })).body!);
  }

  /** Posts work, and returns it when it has ended. Until then, `watch` is told each second how it stands. */
  async finished<T extends { status: Status }>(
    path: string,
    call: Call,
    watch?: (work: T) => void,
  ): Promise<T> {
    const waiting = { wait: true, ...(watch && { waitSeconds: 1 }) };
    const response = await this.send('POST', path, { ...call, ...waiting });
    let work = (await response.json()) as T;
    while (work.status === 'queued' || work.status === 'running') {
      watch?.(work);
      work = await this.json<T>('GET', response.headers.get('location')!, waiting);
    }
    return work;
  }

  async all<T>(path: string, query?: Call['query']): Promise<T[]> {
    const items: T[] = [];
    for (let cursor: string | null | undefined; cursor !== null;) {
      const page: Page<T> = await this.json('GET', path, { query: { ...query, cursor } });
      items.push(...page.items);
      cursor = page.nextCursor;
    }
    return items;
  }

  async send(
    method: string,
    path: string,
    { query = {}, body, wait, waitSeconds = WAIT_SECONDS }: Call = {},
  ): Promise<Response> {
    const url = new URL(this.url.replace(/\/$/, '') + path);
    for (const [name, value] of Object.entries(query))
      if (value !== undefined) url.searchParams.set(name, String(value));
    const headers = { authorization: `Bearer ${this.key}`, ...(wait && { prefer: `wait=${waitSeconds}` }) };
    const sent =
      body instanceof FormData
        ? body
        : body && new Blob([JSON.stringify(body)], { type: 'application/json' });
    const response = await fetch(url, { method, headers, body: sent }).catch((error: Error) => {
      const reason = error.cause instanceof Error ? error.cause.message : error.message;
      throw new ServiceError(`Cannot reach the service at ${url.origin} (${reason}).`, true);
    });
    if (response.ok) return response;
    const { status, statusText } = response;
    const problem = (await response.json().catch(() => undefined)) as ProblemDocument | undefined;
    if (problem?.errors && BAD_INPUT.includes(status)) throw new Refusal(problem);
    throw new ServiceError(
      `The service answered ${status}: ${problem?.detail ?? statusText}`,
      status > 500 || status === 429,
    );
  }
}
