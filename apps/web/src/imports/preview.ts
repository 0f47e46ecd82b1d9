import { api, bodyOf, multipart, type Schemas } from '../api/client';

export type CatalogImport = Schemas['CatalogImport'];
export type Report = NonNullable<CatalogImport['report']>;
export type Options = CatalogImport['options'];

/** Reads the files and stores no pump. */
export function preview(files: readonly File[], options: Options): Promise<CatalogImport> {
  return bodyOf(
    api.POST('/v1/catalog/imports', { params: { query: { dryRun: true } }, ...multipart(files, options) }),
  );
}

/** With the files that the service kept, so that it works from any browser, and after a reload. */
export async function previewAgain({ id, files }: CatalogImport, options: Options): Promise<CatalogImport> {
  const fetched = files.map(async ({ name }, index) => {
    const call = api.GET('/v1/catalog/imports/{id}/files/{index}', {
      params: { path: { id, index } },
      parseAs: 'blob',
    });
    return new File([await bodyOf(call)], name);
  });
  return preview(await Promise.all(fetched), options);
}
