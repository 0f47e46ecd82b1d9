/** One thing wrong with an input. */
export interface Problem {
  /** Where: a field such as `services[0].flow`, or a place in a file such as `pumps.csv, row 12`. */
  path: string;
  /** What is wrong, and how to mend it. */
  message: string;
}

/** The most problems that an answer lists. */
export const MOST_LISTED_PROBLEMS = 1000;

export function describeProblem({ path, message }: Problem): string {
  return path ? `${path}: ${message}` : message;
}

/** Bad input, with all that is wrong with it: HTTP 422, exit code 2, and never retried. */
export class InputError extends Error {
  constructor(
    readonly problems: Problem[],
    /** How many there are, where `problems` has only the first. */
    readonly count = problems.length,
  ) {
    const more = count > problems.length ? [`and ${count - problems.length} more`] : [];
    super([...problems.map(describeProblem), ...more].join('\n'));
  }

  static at(path: string, message: string): InputError {
    return new InputError([{ path, message }]);
  }

  with(further: Problem[]): InputError {
    return new InputError([...this.problems, ...further], this.count + further.length);
  }
}
