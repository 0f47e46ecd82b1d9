import type { PlantEntry } from './plant-entry';
import { describeRanges, rangesOf, type RowRange, rowsIn } from './row-ranges';

export type RowOutcome = 'accepted' | 'wrong' | 'heldBack' | 'skipped';
export type ServiceOutcome = Exclude<RowOutcome, 'skipped'>;

/** Such as `2–9, 11 and 14`, or `North!2–9 and South!4` with several sheets: up to 200 ranges, then a count. */
export interface RowNumbers {
  accepted: string;
  wrong: string;
  heldBack: string;
  skipped: string;
}

/** What became of every row: `read` is the sum of the other four counts. */
export interface RowAccount {
  /** What is counted: the rows of a pump list, or the services of plants in JSON or YAML. */
  of: 'rows' | 'services';
  /** Those below a header that are not empty. */
  read: number;
  /** They are run. */
  accepted: number;
  /** They have an error of their own. */
  wrong: number;
  /** They have no error, but their plant is refused, or a wrong row bears on them. */
  heldBack: number;
  /** Totals, remarks, repeated headers and plants' names. */
  skipped: number;
  /** Of a pump list. */
  numbers?: RowNumbers;
}

export interface OutcomeRange extends RowRange {
  outcome: RowOutcome;
}

interface SheetRows {
  skipped: RowRange[];
  services: Record<ServiceOutcome, number[]>;
}

const SERVICE_OUTCOMES = ['accepted', 'wrong', 'heldBack'] as const;

/** Collects the outcomes of a file's rows, plant by plant. */
export class RowTally {
  private readonly counts = { accepted: 0, wrong: 0, heldBack: 0 };
  private readonly sheets = new Map<string | undefined, SheetRows>();

  /** `outcomes` has one for each of the plant's services. */
  add({ rows, sheets = [] }: PlantEntry, outcomes: ServiceOutcome[]): void {
    for (const { sheet, skipped } of sheets)
      this.sheets.set(sheet, { skipped, services: { accepted: [], wrong: [], heldBack: [] } });
    for (const [index, outcome] of outcomes.entries()) {
      this.counts[outcome]++;
      const row = rows?.[index];
      if (row) this.sheets.get(row.sheet)!.services[outcome].push(row.number);
    }
  }

  /** Every row of a pump list, in the order of the file. A sheet is named only where there are several. */
  ranges(): OutcomeRange[] {
    return [...this.sheets].flatMap(([name, { skipped, services }]) => {
      const sheet = this.sheets.size > 1 ? name : undefined;
      return [
        ...skipped.map((range): OutcomeRange => ({ ...range, sheet, outcome: 'skipped' })),
        ...SERVICE_OUTCOMES.flatMap((outcome) =>
          rangesOf(services[outcome], sheet).map((range) => ({ ...range, outcome })),
        ),
      ].sort((a, b) => a.first - b.first);
    });
  }

  account(): RowAccount {
    const { accepted, wrong, heldBack } = this.counts;
    const ranges = this.ranges();
    const rangesWith = (outcome: RowOutcome): RowRange[] => ranges.filter((each) => each.outcome === outcome);
    const skipped = rowsIn(rangesWith('skipped'));
    const counts = { read: accepted + wrong + heldBack + skipped, accepted, wrong, heldBack, skipped };
    if (this.sheets.size === 0) return { of: 'services', ...counts };
    const numbers = {
      accepted: describeRanges(rangesWith('accepted')),
      wrong: describeRanges(rangesWith('wrong')),
      heldBack: describeRanges(rangesWith('heldBack')),
      skipped: describeRanges(rangesWith('skipped')),
    };
    return { of: 'rows', ...counts, numbers };
  }
}
