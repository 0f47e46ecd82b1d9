import type { Problem } from '@pumpselect/input';
import createClient, {
  type Client,
  type ClientOptions,
  type Middleware,
  createFinalURL,
  createQuerySerializer,
  defaultPathSerializer,
} from 'openapi-fetch';
import type { components, paths } from './schema';
import { inTeam, sender } from './sender';

type Json<Part> = Part extends { content: { 'application/json': infer Body } } ? Body : never;
type Read<Route extends keyof paths> = paths[Route] extends { get: { responses: { 200: infer Answer } } }
  ? Json<Answer>
  : never;
type Posted<Route extends keyof paths> = paths[Route] extends { post: { requestBody: infer Body } }
  ? Json<Body>
  : never;

/** The API's types by name, with those that the OpenAPI document spells out in their routes. */
export type Schemas = components['schemas'] & {
  CatalogImport: Read<'/v1/catalog/imports/{id}'>;
  CatalogSummary: Read<'/v1/catalog'>;
  Evaluation: Read<'/v1/evaluations/{id}'>;
  OfferCurves: Read<'/v1/evaluations/{id}/pumps/{pumpId}/curves'>;
  Principal: Read<'/v1/me'>;
  PumpDetail: Read<'/v1/pumps/{id}'>;
  RetireRequest: Posted<'/v1/catalog/retirements'>;
  SignInRequest: Posted<'/v1/session'>;
};

type ProblemDocument = components['responses']['Problem']['content']['application/problem+json'];

/** A refusal by the service; with status 0, no answer at all. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly problems: Problem[] = [],
    /** How many problems there are, where only the first are listed. */
    readonly problemCount?: number,
  ) {
    super(message);
  }
}

const AS_SENDER: Middleware = {
  onRequest({ request }) {
    const { keyId, team } = sender;
    const headers = { ...(keyId && { 'X-Key-Id': keyId }), ...(team && inTeam(team)) };
    for (const [name, value] of Object.entries(headers))
      if (!request.headers.has(name)) request.headers.set(name, value);
  },
  onResponse({ response }) {
    if (response.status !== 401) return;
    sender.onRefused?.();
    throw new ApiError(401, 'You were signed out, so this was not done. Try it again.');
  },
};

/** A client whose requests are made for the person whom this page shows. */
export function clientOf(options?: ClientOptions): Client<paths> {
  const client = createClient<paths>(options);
  client.use(AS_SENDER);
  return client;
}

export const api = clientOf();

export const hasStatus = (error: unknown, status: number): boolean =>
  error instanceof ApiError && error.status === status;

export const problemsOf = (error: unknown): Problem[] => (error instanceof ApiError ? error.problems : []);

/** The body of a successful answer. Any other throws an ApiError. */
export async function bodyOf<T>(
  call: Promise<{ data?: T; error?: unknown; response: Response }>,
): Promise<T> {
  const { data, error, response } = await call.catch((failure: unknown) => {
    if (failure instanceof ApiError) throw failure;
    throw new ApiError(0, 'The service is not answering. Check your connection, and try again.');
  });
  if (response.ok) return data as T;
  const { detail, errors, errorCount } = (error ?? {}) as Partial<ProblemDocument>;
  throw new ApiError(
    response.status,
    detail ?? `The service answered with status ${response.status}.`,
    errors,
    errorCount,
  );
}

/** The address of a download, which the browser fetches itself with the session's cookie. */
export function addressOf(
  route: keyof paths,
  path: Record<string, string | number>,
  query: Record<string, string | undefined> = {},
): string {
  const serializers = { querySerializer: createQuerySerializer(), pathSerializer: defaultPathSerializer };
  return createFinalURL(route, { baseUrl: '', params: { path, query }, ...serializers });
}

/** A fourth decimal keeps the service from asking whether 7.125 is seven thousand. */
const fieldText = (value: unknown): string =>
  typeof value === 'string' ? value : JSON.stringify(value).replace(/^-?\d+\.\d{3}$/, '$&0');

/** A browser will not read a file that was saved again after it was chosen, and reports that as a network error. */
async function checkUnchanged(file: File): Promise<void> {
  await file
    .slice(0, 1)
    .arrayBuffer()
    .catch(() => {
      throw new ApiError(
        400,
        `"${file.name}" has been changed or moved since you chose it. Choose it again.`,
      );
    });
}

/** Options that send files and fields as a multipart form. */
export function multipart(
  files: readonly File[],
  fields: object = {},
): { body: never; bodySerializer: () => FormData; fetch: (request: Request) => Promise<Response> } {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) {
    if (value !== undefined) form.append(name, fieldText(value));
  }
  for (const file of files) form.append('file', file);
  const send = (request: Request): Promise<Response> =>
    fetch(request).catch(async (failure: unknown) => {
      await Promise.all(files.map(checkUnchanged));
      throw failure;
    });
  // OpenAPI has no type for a File, so the generated one cannot be met.
  return { body: form as never, bodySerializer: () => form, fetch: send };
}

/** Asks for the finished resource, if it is ready within a moment. */
export const WAIT = { Prefer: 'wait=10' };
