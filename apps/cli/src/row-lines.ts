import type { RowAccount } from '@pumpselect/plants';
import { counted, grouped, ROW_OUTCOMES } from '@pumpselect/wording';

/** What became of the rows of a batch's file, with the numbers of those that are not run. */
export function describeRows(rows: RowAccount): string {
  const outcomes = ROW_OUTCOMES.filter(({ outcome }) => outcome === 'accepted' || rows[outcome] > 0);
  const parts = outcomes.map(({ outcome, label }) => `${grouped(rows[outcome])} ${label.toLowerCase()}`);
  const numbers = outcomes.flatMap(({ outcome, label }) =>
    rows.numbers && outcome !== 'accepted' ? `  ${label}: ${rows.numbers[outcome]}` : [],
  );
  const read = counted(rows.read, rows.of === 'rows' ? 'row' : 'service');
  return [`${read} read: ${parts.join(', ')}.`, ...numbers].join('\n');
}
