import type { Finding, Question } from './import-report';

const MOST_OF_A_CODE = 100;
const MOST_QUESTIONS = 200;
const MOST_COLUMNS = 10;
const SEVERITIES = ['error', 'warning', 'note'] as const;

/** Where a finding belongs: a place in a file, a pump, a point. */
export type Subject = Omit<Finding, 'severity' | 'code' | 'message'>;

/** Collects an import's findings. It counts them all, and keeps the first of each code. */
export class Findings {
  readonly counts = { error: 0, warning: 0, note: 0 };
  readonly questions: Question[] = [];
  readonly faultyPumpIds = new Set<string>();
  /** Errors that name no pump: skipping the faulty pumps does not get round them. */
  generalErrors = 0;
  private readonly kept = new Map<string, Finding[]>();
  private readonly leftOut = new Map<string, Set<string>>();
  private lastSaid = '';
  private readonly asked = new Set<string>();

  add(finding: Finding): void {
    const { severity, code, pumpId } = finding;
    // Each curve of a row meets the same faulty cell.
    const said = JSON.stringify(finding);
    if (said === this.lastSaid) return;
    this.lastSaid = said;
    this.counts[severity]++;
    if (severity === 'error') {
      if (pumpId) this.faultyPumpIds.add(pumpId);
      else this.generalErrors++;
    }
    const key = `${severity} ${code}`;
    const same = this.kept.get(key) ?? [];
    if (same.length < MOST_OF_A_CODE) this.kept.set(key, [...same, finding]);
  }

  error(code: string, message: string, subject: Subject = {}): void {
    this.add({ severity: 'error', code, message, ...subject });
  }

  warn(code: string, message: string, subject: Subject = {}): void {
    this.add({ severity: 'warning', code, message, ...subject });
  }

  note(code: string, message: string, subject: Subject = {}): void {
    this.add({ severity: 'note', code, message, ...subject });
  }

  leaveOut(column: string, { file, sheet }: Subject): void {
    const key = JSON.stringify([file, sheet]);
    const columns = this.leftOut.get(key) ?? new Set();
    if (columns.size < MOST_COLUMNS) this.leftOut.set(key, columns.add(column));
  }

  /** The first columns of a table that were not read. */
  columnsLeftOut({ file, sheet }: Subject): string[] {
    return [...(this.leftOut.get(JSON.stringify([file, sheet])) ?? [])];
  }

  /** Once for each option and file. */
  ask(option: string, problem: string, place: Subject & { file: string }, choices?: string[]): void {
    const key = `${option} ${place.file}`;
    if (this.asked.has(key)) return;
    this.asked.add(key);
    const flag = option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    const answers = choices ? `: ${choices.map((choice) => `"${choice}"`).join(', ')}` : '';
    const message = `${problem}; give the option ${option} (--${flag})${answers}`;
    if (this.questions.length < MOST_QUESTIONS)
      this.questions.push({ option, file: place.file, message, choices });
    this.error('option-needed', message, place);
  }

  /** Errors first. */
  list(): Finding[] {
    const all = [...this.kept.values()].flat();
    return SEVERITIES.flatMap((severity) => all.filter((finding) => finding.severity === severity));
  }
}
