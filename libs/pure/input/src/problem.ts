/** One thing wrong with an input. */
export interface Problem {
  /** Where: a field such as `services[0].flow`, or a place in a file such as `pumps.csv, row 12`. */
  path: string;
  /** What is wrong, and how to mend it. */
  message: string;
}

export function describeProblem({ path, message }: Problem): string {
  return path ? `${path}: ${message}` : message;
}

/** Bad input, with all that is wrong with it: HTTP 422, exit code 2, and never retried. */
export class InputError extends Error {
  constructor(readonly problems: Problem[]) {
    super(problems.map(describeProblem).join('\n'));
  }

  static at(path: string, message: string): InputError {
    return new InputError([{ path, message }]);
  }
}
