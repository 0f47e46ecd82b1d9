import { isTrue, unescapeCellText } from './xml';

/** A cell of Excel's holds no more characters than this, so no more runs either. */
const MOST_RUNS = 32_767;

/** A cell's text, unescaped and trimmed. */
export interface CellText {
  text: string;
  /** Where it differs: the text in a cell whose own font is struck out, which a run with no font takes on. */
  inStruckCell?: string;
}

interface Run {
  text: string;
  /** Undefined where the run has no font of its own. */
  isStruck?: boolean;
}

export function isStrike(name: string, { val = '1' }: Record<string, string>): boolean {
  return name === 'strike' && isTrue(val);
}

/** A revised cell, with 80 struck out and 95 beside it, must not pass for 8095. */
function joined(runs: readonly Run[], isCellStruck: boolean): string {
  const shown = ({ text, isStruck = isCellStruck }: Run): string =>
    isStruck && text.trim() ? ` [struck out: ${text.trim()}] ` : text;
  return unescapeCellText(runs.map(shown).join(''));
}

/** Gathers the runs of a shared or an inline string, without its phonetic guide. */
export class RichText {
  private runs: Run[] = [];
  private isStruck: boolean | undefined;
  private inText = false;
  private inPhonetics = false;

  open(name: string, attributes: Record<string, string>): void {
    if (name === 'rPh') this.inPhonetics = true;
    else if (name === 'rPr') this.isStruck = false;
    else if (isStrike(name, attributes)) this.isStruck = true;
    this.inText = name === 't' && !this.inPhonetics;
  }

  text(text: string): void {
    if (!this.inText) return;
    // xmlFeed reports this as damage to the file.
    if (this.runs.push({ text, isStruck: this.isStruck }) > MOST_RUNS) throw new RangeError('Too many runs');
  }

  close(name: string): void {
    this.inText = false;
    if (name === 'rPh') this.inPhonetics = false;
    else if (name === 'r') this.isStruck = undefined;
  }

  /** What has been gathered since the last call; undefined if nothing has. */
  take(): CellText | undefined {
    const { runs } = this;
    if (runs.length === 0) return undefined;
    this.runs = [];
    const text = joined(runs, false);
    return runs.some(({ isStruck }) => isStruck === false)
      ? { text, inStruckCell: joined(runs, true) }
      : { text };
  }
}
