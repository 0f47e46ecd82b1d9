import type { CurveData } from '@pumpselect/curves';
import type { Findings, Subject } from '../report/findings';
import type { Finding } from '../report/import-report';
import { curveName } from '../report/wording';
import type { DraftPump } from './drafts';

/** A curve, and perhaps a point on it. */
export type Spot = Pick<CurveData, 'quantity' | 'impellerMm'> &
  Pick<Subject, 'flowM3h' | 'value' | 'file' | 'sheet' | 'page' | 'row'>;

/** Reports on one pump, and finds the row of its files that a point came from. */
export class PumpFindings {
  /** The reasons to doubt its curves. */
  readonly doubts: string[] = [];

  constructor(
    private readonly draft: DraftPump,
    private readonly findings: Findings,
  ) {}

  error(code: string, message: string, spot?: Spot): void {
    this.add('error', code, message, spot);
  }

  /** An error of curves that seem merged into one. What tells them apart may be in a column that was not read. */
  merged(code: string, message: string, spot: Spot): void {
    const columns = this.findings.columnsLeftOut(this.located(spot));
    const hint = `. Left out: ${columns.join(', ')}; if that tells the curves apart, head it "Impeller (mm)", "Speed (rpm)" or "Model"`;
    this.error(code, columns.length > 0 ? message + hint : message, spot);
  }

  warn(code: string, message: string, spot?: Spot): void {
    this.add('warning', code, message, spot);
  }

  /** A warning that also puts the pump in doubt. */
  doubt(code: string, message: string, spot?: Spot): void {
    this.doubts.push(reasonOf(message, spot));
    this.warn(code, message, spot);
  }

  note(code: string, message: string, spot?: Spot): void {
    this.add('note', code, message, spot);
  }

  private add(severity: Finding['severity'], code: string, message: string, spot: Spot | undefined): void {
    const { subject, place } = this.draft;
    this.findings.add({ severity, code, message, ...subject, ...(spot ? this.located(spot) : place) });
  }

  /** A curve that the catalog already holds has no place. */
  private located({ quantity, impellerMm, flowM3h, value, file, sheet, page, row }: Spot): Subject {
    const point = { quantity, impellerMm, flowM3h, value };
    if (file) return { ...point, file, sheet, page, row };
    let nearest: Subject = {};
    let least = Infinity;
    for (const { flows, rows, place } of this.draft.curves.get(curveName(point)) ?? []) {
      for (const [at, flow] of flows.entries()) {
        const distance = Math.abs(flow - (flowM3h ?? flows[0]!));
        if (distance < least) [least, nearest] = [distance, { ...place, row: rows[at] }];
      }
    }
    return { ...point, ...nearest };
  }
}

/** A finding in words that can be read without its report. */
export function reasonOf(message: string, spot?: Spot): string {
  return spot ? `${curveName(spot)}: ${message}` : message;
}

/** The point of a curve at an index. */
export function pointOf({ quantity, impellerMm, flowsM3h, values }: CurveData, at: number): Spot {
  return { quantity, impellerMm, flowM3h: flowsM3h[at], value: values[at] };
}
