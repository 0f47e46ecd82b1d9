import type { Finding, Question } from './import-report';

const NAMED_FILES = 3;

/** One finding for a question that several files ask, since one option answers it for them all. */
export function withQuestionsMerged(findings: Finding[], questions: Question[]): Finding[] {
  const said = new Set<string>();
  return findings.flatMap((finding) => {
    const { code, message, file } = finding;
    if (code !== 'option-needed') return finding;
    if (said.has(message)) return [];
    said.add(message);
    const others = questions.flatMap((one) => (one.message === message && one.file !== file ? one.file : []));
    if (others.length === 0) return finding;
    const more = others.length > NAMED_FILES ? ` and ${others.length - NAMED_FILES} more` : '';
    return {
      ...finding,
      message: `${message}. The same is asked of ${others.slice(0, NAMED_FILES).join(', ')}${more}`,
    };
  });
}
