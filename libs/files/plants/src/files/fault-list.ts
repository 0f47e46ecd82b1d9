import { LIQUID_NAMES } from '@pumpselect/hydraulics';
import { MOST_LISTED_PROBLEMS, type Problem } from '@pumpselect/input';
import { describeRanges, rangesOf } from './row-ranges';

/** `pumps.csv, row 3, column D ("NPSHa")`. A header may itself hold anything. */
const IN_ROW = /^(.*?), row (\d+)(, .*)?$/s;
const LIQUID = new RegExp(`^(${LIQUID_NAMES.join('|')}) `);

/** What is wrong, less the values of the row and the mend, which may differ with them. */
function kindOf(message: string): string {
  const masked = message.replace(/"[^"]*"|-?\d[\d.,]*(e[-+]?\d+)?/g, '#').replace(LIQUID, '# ');
  return masked.split(';')[0]!;
}

interface Fault {
  first: Problem;
  rows: Set<number>;
  /** Its rows' messages differ in their values. */
  varies: boolean;
}

function asProblem({ first, rows, varies }: Fault): Problem {
  const [, sheet, row, column = ''] = IN_ROW.exec(first.path) ?? [];
  if (rows.size < 2) return first;
  const count = rows.size.toLocaleString('en-US');
  const all = describeRanges(rangesOf(rows));
  const message = varies ? `in row ${row}, ${first.message}. The other rows are alike` : first.message;
  return { path: `${sheet}${column}, in ${count} rows (${all})`, message };
}

/** The problems of a file's plants, each said once, with all the rows that have it. */
export class FaultList {
  private readonly faults = new Map<string, Fault>();
  private more = 0;

  /** `origin` is the plant's place in its file, for the problems that do not name the file themselves. */
  add(problems: Problem[], origin?: string): void {
    const file = origin?.replace(/, (sheet "|rows? \d|line \d|plant \d).*/s, '');
    for (const { path, message } of problems) {
      const isPlaced = file === undefined || path === file || path.startsWith(`${file}, `);
      this.addOne({ path: isPlaced ? path : [origin, path].filter(Boolean).join(', '), message });
    }
  }

  private addOne(problem: Problem): void {
    const { path, message } = problem;
    const [, sheet, row, column] = IN_ROW.exec(path) ?? [];
    const key = JSON.stringify(row ? [sheet, column, kindOf(message)] : [path, message]);
    const fault = this.faults.get(key) ?? { first: problem, rows: new Set(), varies: false };
    if (!this.faults.has(key) && this.faults.size === MOST_LISTED_PROBLEMS) return void this.more++;
    this.faults.set(key, fault);
    if (row) fault.rows.add(Number(row));
    fault.varies ||= message !== fault.first.message;
  }

  /** In the order in which each was first met. */
  problems(): Problem[] {
    const rest = { path: '', message: `and ${this.more.toLocaleString('en-US')} more; mend these first` };
    return [...[...this.faults.values()].map(asProblem), ...(this.more > 0 ? [rest] : [])];
  }
}
