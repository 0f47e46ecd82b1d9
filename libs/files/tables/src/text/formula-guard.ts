// A spreadsheet runs a CSV cell that starts like a formula. An apostrophe before it keeps it text (OWASP, "CSV
// Injection"). Text that already starts with apostrophes gets one more, so that taking one off is always right.
const LIKE_A_FORMULA = /^'*(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

export function startsLikeFormula(text: string): boolean {
  return LIKE_A_FORMULA.test(text);
}

export function guardFormula(text: string): string {
  return startsLikeFormula(text) ? `'${text}` : text;
}

export function unguardFormula(text: string): string {
  return text.charCodeAt(0) === 39 && startsLikeFormula(text) ? text.slice(1).trim() : text;
}
