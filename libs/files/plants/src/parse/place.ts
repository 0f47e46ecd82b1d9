import type { Limits, Problem } from '@pumpselect/input';
import type { Warning } from '@pumpselect/selection';
import type { Reading } from '../quantities/read-quantity';

/** What reading a document has turned up. */
interface Findings {
  limits: Limits;
  problems: Map<string, string>;
  warnings: Warning[];
  readings: { path: string; reading: Reading }[];
}

/** A field of a document, at which problems are noted. */
export class Place {
  private constructor(
    readonly path: string,
    private readonly findings: Findings,
  ) {}

  static root(limits: Limits): Place {
    return new Place('', { limits, problems: new Map(), warnings: [], readings: [] });
  }

  get limits(): Limits {
    return this.findings.limits;
  }

  get problems(): Problem[] {
    return [...this.findings.problems].map(([path, message]) => ({ path, message }));
  }

  get warnings(): Warning[] {
    return this.findings.warnings;
  }

  get readings(): Findings['readings'] {
    return this.findings.readings;
  }

  at(key: string | number): Place {
    const step = typeof key === 'number' ? `[${key}]` : `${this.path && '.'}${key}`;
    return new Place(this.path + step, this.findings);
  }

  /** The same field, with findings of its own: a service is judged apart from its neighbours. */
  apart(): Place {
    return new Place(this.path, Place.root(this.limits).findings);
  }

  /** A field keeps its first problem, so that one which is wrong is not also reported as missing. */
  refuse(message: string, path = this.path): undefined {
    if (!this.findings.problems.has(path)) this.findings.problems.set(path, message);
    return undefined;
  }

  warn(code: string, message: string): void {
    this.findings.warnings.push({ code, message });
  }
}
