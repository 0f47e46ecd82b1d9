// A result has a check for each rating that a vendor lacks. A reader is told of them all in one sentence. A stored check
// is known only by its words, which are those of `unrated` in the rules, of this engine or an earlier one.
import type { Check } from '@pumpselect/selection';

const UNRATED =
  /The vendor gives no ([a-z ]+(?:\(".*?"\))?)(?:; confirm it before buying|, and the service is severe \(([^;]*)\); [a-zA-Z ]+ to list it anyway)\./g;

interface Gap {
  sentence: string;
  rating: string;
  /** Why the service is severe, where that rejects the pump. */
  severity: string | undefined;
}

function gapsIn(text: string): Gap[] {
  return Array.from(text.matchAll(UNRATED), ([sentence, rating, severity]) => ({
    sentence,
    rating: rating!,
    severity,
  }));
}

function sentenceOf(gaps: readonly Gap[]): string {
  // One with a clause of its own goes last, where the clause cannot be read as being about the rest.
  const ratings = gaps.map(({ rating }) => rating).sort((a, b) => +a.endsWith(')') - +b.endsWith(')'));
  const lacks = `The vendor gives no ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(ratings)}`;
  const { severity } = gaps[0]!;
  return severity === undefined
    ? `${lacks}; confirm ${gaps.length > 1 ? 'them' : 'it'} before buying.`
    : `${lacks}, and the service is severe (${severity}); accept unrated pumps to list it anyway.`;
}

function alikeTo(gap: Gap | undefined, gaps: readonly (Gap | undefined)[]): Gap[] {
  return gaps.filter((other): other is Gap => !!gap && !!other && other.severity === gap.severity);
}

/** The checks of one pump, with those that lack a rating as one, `ratings`, in the place of the first. */
export function withUnratedOnce(checks: readonly Check[]): Check[] {
  const gaps = checks.map(({ outcome, message }) =>
    outcome === 'unknown' ? gapsIn(message).find(({ sentence }) => sentence === message) : undefined,
  );
  return checks.flatMap((check, at) => {
    const gap = gaps[at];
    if (!gap) return check;
    const alike = alikeTo(gap, gaps);
    if (alike[0] !== gap) return [];
    const message = sentenceOf(alike);
    if (alike.length === 1) return { ...check, message };
    const { outcome, rejects } = check;
    return { rule: 'ratings', outcome, rejects, actual: null, limit: null, unit: '', message };
  });
}

/** The same for a bid's deviations. */
export function withUnratedDeviationsOnce<D extends { message: string }>(deviations: readonly D[]): D[] {
  const gaps = deviations.map(({ message }) => gapsIn(message).find(({ sentence }) => sentence === message));
  return deviations.flatMap((deviation, at) => {
    const alike = alikeTo(gaps[at], gaps);
    if (alike.length === 0) return deviation;
    return alike[0] === gaps[at] ? { ...deviation, message: sentenceOf(alike) } : [];
  });
}

/** The same for a text that quotes the reasons against one pump, such as why a shortlist is empty. */
export function sayUnratedOnce(text: string): string {
  const gaps = gapsIn(text).filter(({ severity }) => severity !== undefined);
  return gaps.reduce(
    (said, { sentence }, at) =>
      at === 0 ? said.replace(sentence, () => sentenceOf(gaps)) : said.replace(` ${sentence}`, ''),
    text,
  );
}
