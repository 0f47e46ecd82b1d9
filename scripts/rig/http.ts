import { setTimeout } from 'node:timers/promises';

export interface Answer<Body> {
  status: number;
  headers: Headers;
  /** Parsed, where it is JSON. */
  body: Body;
  bytes: Buffer;
}

/** A caller of the API. `Body` is what its answers are taken to be. */
export class Http<Body = Record<string, unknown>> {
  constructor(
    readonly url: string,
    readonly key?: string,
  ) {}

  /** A body that is not a form, text or bytes is sent as JSON. */
  async send<T = Body>(
    method: string,
    path: string,
    body?: unknown,
    headers: Record<string, string> = {},
  ): Promise<Answer<T>> {
    const raw =
      body === undefined ||
      body instanceof FormData ||
      typeof body === 'string' ||
      body instanceof Uint8Array;
    const response = await fetch(this.url + path, {
      method,
      headers: {
        ...(this.key && { authorization: `Bearer ${this.key}` }),
        ...(!raw && { 'content-type': 'application/json' }),
        ...headers,
      },
      body: raw ? body : JSON.stringify(body),
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const isJson = /[/+]json/.test(response.headers.get('content-type') ?? '');
    const parsed = (isJson ? JSON.parse(bytes.toString()) : bytes.toString()) as T;
    return { status: response.status, headers: response.headers, body: parsed, bytes };
  }

  get<T = Body>(path: string): Promise<Answer<T>> {
    return this.send('GET', path);
  }

  post<T = Body>(path: string, body?: unknown, headers?: Record<string, string>): Promise<Answer<T>> {
    return this.send('POST', path, body, headers);
  }

  /** Posts work, and waits up to two minutes for its end. */
  wait<T = Body>(path: string, body?: unknown): Promise<Answer<T>> {
    return this.post(path, body, { prefer: 'wait=120' });
  }

  /** Asks until the answer is as wanted, through any time in which the service is away. */
  async until<T = Body>(path: string, wanted: (body: T) => unknown, seconds = 240): Promise<T> {
    for (const end = Date.now() + 1000 * seconds; ; await setTimeout(50)) {
      const answer = await this.get<T>(path).catch(() => undefined);
      if (answer?.status === 200 && wanted(answer.body)) return answer.body;
      if (Date.now() > end) throw new Error(`${path} stayed at ${answer?.bytes.toString().slice(0, 500)}`);
    }
  }
}

export function form(
  files: Record<string, string | Uint8Array>,
  fields: Record<string, string> = {},
): FormData {
  const data = new FormData();
  for (const [name, value] of Object.entries(fields)) data.append(name, value);
  for (const [name, content] of Object.entries(files)) data.append('file', new Blob([content]), name);
  return data;
}
