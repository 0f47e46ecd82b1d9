import { api, bodyOf, multipart, problemsOf, type Schemas } from '../api/client';
import { withSettledDecimals } from '../enquiries/bid-fields';
import { dropDraft, pageAt, storedDraft, withDraft } from '../sheets/draft';
import { apiOf, CATALOG, type ImportPlace } from './place';

/** A catalog import or a bid's upload, with where it is kept. The first has a version, the second bids. */
export type Import = Omit<Schemas['CatalogImport'], 'version'> & {
  version?: number | null;
  bidIds?: string[];
  revises?: string | null;
  place: ImportPlace;
};
export type Report = NonNullable<Import['report']>;
export type Options = Import['options'];

/** Longer work shows its progress on the import's own page. */
const headers = { Prefer: 'wait=2' };

function inPlaceOf({ id, place }: Import, next: Schemas['CatalogImport']): Import {
  place.onReplaced?.(id, next.id);
  return { ...next, place };
}

/** Reads the files and stores no pump. */
export async function preview(files: readonly File[], options: Options): Promise<Import> {
  const params = { query: { dryRun: true } };
  const call = api.POST('/v1/catalog/imports', { params, headers, ...multipart(files, options) });
  return { ...(await bodyOf(call)), place: CATALOG };
}

/** With the files that the service kept, and with what this browser has changed on their pages. */
export async function previewAgain(
  found: Import,
  options: Options,
  draft = storedDraft(found.id),
): Promise<Import> {
  const sent = withDraft(found, options, draft);
  const params = { path: { id: found.id } };
  const call = apiOf(found.place).POST('/v1/catalog/imports/{id}/previews', {
    params,
    headers,
    ...multipart([], withSettledDecimals(sent)),
  });
  const next = await bodyOf(call).catch((error: unknown) => {
    for (const problem of problemsOf(error)) problem.path = pageAt(problem.path, sent) ?? problem.path;
    throw error;
  });
  dropDraft(found.id);
  return inPlaceOf(found, next);
}

export async function commit(found: Import): Promise<Import> {
  const params = { path: { id: found.id } };
  const call = apiOf(found.place).POST('/v1/catalog/imports/{id}/commit', { params, headers });
  return inPlaceOf(found, await bodyOf(call));
}
