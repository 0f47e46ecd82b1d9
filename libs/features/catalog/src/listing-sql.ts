/** SQL: the listing `l` stands at the version in a parameter. */
export function listedAt(version: string): string {
  return `(l.from_version <= ${version} AND (l.to_version IS NULL OR l.to_version > ${version}))`;
}

/** SQL: listings as `l`, with their revisions as `r`. */
export const LISTINGS = 'catalog_listing l JOIN pump_revision r ON r.seq = l.revision_seq';
