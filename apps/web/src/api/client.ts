import type { Problem } from '@pumpselect/input';
import createClient, { createFinalURL, createQuerySerializer, defaultPathSerializer } from 'openapi-fetch';
import type { components, paths } from './schema';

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

export const api = createClient<paths>();

/** A refusal by the service; with status 0, no answer at all. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly problems: Problem[] = [],
  ) {
    super(message);
  }
}

export const problemsOf = (error: unknown): Problem[] => (error instanceof ApiError ? error.problems : []);

/** The body of a successful answer. Any other throws an ApiError. */
export async function bodyOf<T>(
  call: Promise<{ data?: T; error?: unknown; response: Response }>,
): Promise<T> {
  const { data, error, response } = await call.catch(() => {
    throw new ApiError(0, 'The service is not answering. Check your connection, and try again.');
  });
  if (response.ok) return data as T;
  const { detail, errors } = (error ?? {}) as Partial<ProblemDocument>;
  throw new ApiError(
    response.status,
    detail ?? `The service answered with status ${response.status}.`,
    errors,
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

/** Options that send files and fields as a multipart form. */
export function multipart(
  files: readonly File[],
  fields: object = {},
): { body: never; bodySerializer: () => FormData } {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) {
    if (value !== undefined) form.append(name, typeof value === 'string' ? value : JSON.stringify(value));
  }
  for (const file of files) form.append('file', file);
  // OpenAPI has no type for a File, so the generated one cannot be met.
  return { body: form as never, bodySerializer: () => form };
}

/** Asks for the finished resource, if it is ready within a moment. */
export const WAIT = { Prefer: 'wait=10' };
