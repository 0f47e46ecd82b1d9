import { InputError } from '@pumpselect/input';
import { Type } from 'class-transformer';
import { IsInt, IsOptional, IsString, Max, Min } from 'class-validator';

const DEFAULT_PAGE_SIZE = 50;
const LARGEST_INTEGER = 2 ** 31 - 1;

export interface Page<T> {
  items: T[];
  /** Send it as `cursor` for the next page. Null on the last one. */
  nextCursor: string | null;
}

export class PageQuery {
  /** The `nextCursor` of the page before. */
  @IsOptional()
  @IsString()
  cursor?: string;

  /** Items on a page, up to 500. Default 50. */
  @IsOptional()
  @Type(() => Number)
  @IsInt()
  @Min(1)
  @Max(500)
  limit?: number;
}

/**
 * A keyset page of rows that have a whole-number position. `fetch` is given the position of the last row that the
 * client has seen, or null, and returns up to `count` of the rows that follow it.
 */
export async function pageOf<Row, Item>(
  { cursor, limit = DEFAULT_PAGE_SIZE }: PageQuery,
  fetch: (last: number | null, count: number) => Promise<Row[]>,
  positionOf: (row: Row) => number | string,
  itemOf: (row: Row) => Item,
): Promise<Page<Item>> {
  if (cursor !== undefined && !/^\d{1,15}$/.test(cursor)) {
    throw InputError.at('cursor', 'is not one that this list gave; send its nextCursor, or leave it out');
  }
  const rows = await fetch(cursor === undefined ? null : Number(cursor), limit + 1);
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return { items: rows.slice(0, limit).map(itemOf), nextCursor: last ? String(positionOf(last)) : null };
}

/** A cursor's position, for a column of the type `integer`: Postgres refuses to compare one with a larger number. */
export function integerPosition(position: number): number {
  return Math.min(position, LARGEST_INTEGER);
}
