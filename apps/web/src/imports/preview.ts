import { api, bodyOf, multipart, problemsOf, type Schemas } from '../api/client';
import { dropDraft, pageAt, storedDraft, withDraft } from '../sheets/draft';

export type CatalogImport = Schemas['CatalogImport'];
export type Report = NonNullable<CatalogImport['report']>;
export type Options = CatalogImport['options'];

/** Longer work shows its progress on the import's own page. */
const headers = { Prefer: 'wait=2' };

/** Reads the files and stores no pump. */
export function preview(files: readonly File[], options: Options): Promise<CatalogImport> {
  const params = { query: { dryRun: true } };
  return bodyOf(api.POST('/v1/catalog/imports', { params, headers, ...multipart(files, options) }));
}

/** With the files that the service kept, and with what this browser has changed on their pages. */
export async function previewAgain(
  found: CatalogImport,
  options: Options,
  draft = storedDraft(found.id),
): Promise<CatalogImport> {
  const sent = withDraft(found, options, draft);
  const params = { path: { id: found.id } };
  const call = api.POST('/v1/catalog/imports/{id}/previews', { params, headers, ...multipart([], sent) });
  const next = await bodyOf(call).catch((error: unknown) => {
    for (const problem of problemsOf(error)) problem.path = pageAt(problem.path, sent) ?? problem.path;
    throw error;
  });
  dropDraft(found.id);
  return next;
}

export function commit({ id }: CatalogImport): Promise<CatalogImport> {
  return bodyOf(api.POST('/v1/catalog/imports/{id}/commit', { params: { path: { id } }, headers }));
}
