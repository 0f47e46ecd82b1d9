// The files that this tab has dropped on an enquiry, until each is accounted for.

import { api, ApiError, bodyOf, multipart } from '../api/client';
import { isPending, queries } from '../api/queries';
import { readImport } from '../imports/import-query';
import type { ImportPlace } from '../imports/place';
import { commit, type Import } from '../imports/preview';
import { Store, useStore } from '../shell/store';
import { withSettledDecimals } from './bid-fields';

export interface Dropped {
  key: string;
  enquiryId: string;
  name: string;
  /** Once the service has it. */
  uploadId?: string;
  /** Why the service does not have it. */
  refusal?: string;
  /** It is being sent, read or added. */
  isBusy?: boolean;
}

const STORED = 'pumpselect.dropped';
const POLL_MS = 700;
const CUT_SHORT = 'The page was left before it had been sent. Drop it again.';
const dropped = new Store<Dropped[]>(
  (JSON.parse(sessionStorage.getItem(STORED) ?? '[]') as Dropped[]).map((each) => ({
    ...each,
    isBusy: false,
    ...(!each.uploadId && { refusal: each.refusal ?? CUT_SHORT }),
  })),
);

function keep(next: Dropped[]): void {
  sessionStorage.setItem(STORED, JSON.stringify(next));
  dropped.set(next);
}

function update(is: (each: Dropped) => boolean, change: Partial<Dropped>): void {
  keep(dropped.value.map((each) => (is(each) ? { ...each, ...change } : each)));
}

export function useDropped(enquiryId: string): Dropped[] {
  return useStore(dropped).filter((each) => each.enquiryId === enquiryId);
}

export const clearDropped = (enquiryId: string): void =>
  keep(dropped.value.filter((each) => each.enquiryId !== enquiryId || each.isBusy));

export const uploadsOf = (enquiryId: string): ImportPlace => ({
  isCatalog: false,
  base: `/enquiries/${enquiryId}/uploads`,
  onReplaced: (id, uploadId) => update((each) => each.uploadId === id, { uploadId }),
});

export async function whenEnded(found: Import): Promise<Import> {
  if (!isPending(found)) return found;
  await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  return whenEnded(await readImport(found.place, found.id));
}

export const refusalOf = ({ error }: Import): ApiError =>
  new ApiError(422, error?.message ?? 'The bid was not added.', error?.errors);

/** Reads a file, and adds no bid. `replaced`: the upload whose place it takes. */
export async function previewBid(
  enquiryId: string,
  file: File,
  fields: object,
  replaced?: string,
): Promise<Import> {
  const params = { path: { id: enquiryId }, query: { dryRun: true } };
  const call = api.POST('/v1/enquiries/{id}/bids', {
    params,
    headers: { Prefer: 'wait=2' },
    ...multipart([file], withSettledDecimals(fields)),
  });
  const found = { ...(await bodyOf(call)), place: uploadsOf(enquiryId) };
  if (replaced) update((each) => each.uploadId === replaced, { uploadId: found.id, name: file.name });
  return found;
}

/** Curves that were read off a page are shown to a person first. */
const needsNobody = ({ report }: Import): boolean =>
  report !== undefined && report.accepted && !report.pages?.length && report.questions.length === 0;

/** Sends each file on its own, so that one that is refused holds up no other. */
export async function dropFiles(enquiryId: string, files: File[]): Promise<void> {
  const entries = files.map((file, at) => ({ file, key: `${Date.now()} ${dropped.value.length + at}` }));
  keep([
    ...dropped.value,
    ...entries.map(({ file, key }) => ({ key, enquiryId, name: file.name, isBusy: true })),
  ]);
  for (const { file, key } of entries) {
    const set = (change: Partial<Dropped>): void => update((each) => each.key === key, change);
    try {
      const started = await previewBid(enquiryId, file, {});
      set({ uploadId: started.id });
      const read = await whenEnded(started);
      if (needsNobody(read)) await whenEnded(await commit(read));
    } catch (error) {
      set({ refusal: (error as Error).message });
    }
    await queries.invalidateQueries();
    set({ isBusy: false });
  }
}
