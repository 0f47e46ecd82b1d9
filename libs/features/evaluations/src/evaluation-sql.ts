export const EVALUATIONS = 'evaluation e LEFT JOIN batch b ON b.id = e.batch_id';
/** Cancelling a batch changes one row, however many plants it has. */
export const STATUS = `CASE WHEN e.status = 'queued' AND b.status = 'cancelled' THEN 'cancelled' ELSE e.status END`;
/** `$1` is the scope's team, or null for all teams. */
export const VISIBLE = `($1::text IS NULL OR e.team = $1) AND (b.id IS NULL OR b.status NOT IN ('receiving', 'discarded'))`;

const MOST_TAGS = 50;

/** The JSON of a TagList, from an expression of the type `text[]`. `OFFSET` has it worked out once, not twice. */
function tagList(tags: string): string {
  return `(SELECT json_build_object('first', tags[1:${MOST_TAGS}], 'total', cardinality(tags))
           FROM (SELECT ${tags} AS tags OFFSET 0) listed)`;
}

/** A service of a refused plant may have no tag. */
export const TAGS = tagList(`array_remove(e.tags, '')`);

export const UNMATCHED_TAGS = tagList(`ARRAY(
  SELECT tag FROM service_result WHERE e.unmatched > 0 AND evaluation_id = e.id AND revisions = '{}' ORDER BY position)`);

/** The tags that hold the `searchKey` which this parameter gives. */
export function foundTags(key: string): string {
  return tagList(`ARRAY(
    SELECT tag FROM unnest(e.tags, (string_to_array(e.search, E'\\n'))[2:]) WITH ORDINALITY AS t (tag, line, place)
    WHERE strpos(line, ${key}) > 0 ORDER BY place)`);
}
