import type { PageReading } from '../report/import-report';
import { counted } from '../report/wording';

/** A line for each run of pages that fared alike. */
export function describePages(pages: PageReading[]): string {
  const runs: PageReading[][] = [];
  for (const page of pages) {
    const last = runs.at(-1)?.at(-1);
    const isAlike =
      last?.file === page.file && last.page + 1 === page.page && outcomeOf(last) === outcomeOf(page);
    if (isAlike) runs.at(-1)!.push(page);
    else runs.push([page]);
  }
  const lines = runs.map((run) => {
    const [first, last] = [run[0]!, run.at(-1)!];
    const pumps = new Set(run.flatMap(({ pumpIds }) => pumpIds)).size;
    const place = first === last ? `page ${first.page}` : `pages ${first.page}-${last.page}`;
    return `${first.file}, ${place}: ${pumps > 0 ? `${counted(pumps, 'pump')}, ` : ''}${outcomeOf(first)}`;
  });
  return lines.length > 0 ? ['Pages', ...lines].join('\n  ') : '';
}

function outcomeOf({ status, source, reason, tracing }: PageReading): string {
  if (status !== 'read') return status === 'needs-help' ? `needs help: ${reason}` : `${reason}`;
  return tracing.seen
    ? 'as reviewed'
    : source === 'paths'
      ? 'read from the drawing'
      : 'traced from a picture';
}
