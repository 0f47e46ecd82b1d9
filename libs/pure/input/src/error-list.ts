import { InputError, MOST_LISTED_PROBLEMS, type Problem } from './problem';

/** The problems of an input, as an answer lists them. */
export interface ErrorList {
  errors: Problem[];
  /** How many there are, where `errors` has only the first. */
  errorCount?: number;
}

type Refusal = Partial<ErrorList> & { message: string };

/** Release 1.0.0 stored the count only at the end of the message. */
const MORE = / \(and (\d+) more\)$/;

export function errorListOf(
  { problems, count }: Pick<InputError, 'problems' | 'count'>,
  most = MOST_LISTED_PROBLEMS,
): ErrorList {
  const errors = problems.slice(0, most);
  return count > errors.length ? { errors, errorCount: count } : { errors };
}

/** How many problems a refusal has, listed or not. */
export function errorCountOf({ message, errors = [], errorCount }: Refusal): number {
  const more = MORE.exec(message)?.[1];
  return errorCount ?? Math.max(errors.length, more === undefined ? 0 : Number(more) + 1);
}

/** A stored refusal, with the `errorCount` that an earlier release did not give it. */
export function withErrorCount<Stored extends Refusal>(refusal: Stored): Stored {
  const errorCount = errorCountOf(refusal);
  return refusal.errors && errorCount > refusal.errors.length ? { ...refusal, errorCount } : refusal;
}

export function inputErrorOf(refusal: Refusal): InputError {
  return new InputError(refusal.errors ?? [], errorCountOf(refusal));
}
