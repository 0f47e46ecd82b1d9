import Table from 'cli-table3';

export interface TerminalColumn {
  /** Its lines. */
  heading: string[];
  align?: 'right';
}

/** A name from a vendor's file must not move the cursor or reorder the line. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]+/gu, ' ');
}

const BORDERS = [
  'top',
  'top-mid',
  'top-left',
  'top-right',
  'bottom',
  'bottom-mid',
  'bottom-left',
  'bottom-right',
  'left',
  'left-mid',
  'mid',
  'mid-mid',
  'right',
  'right-mid',
];
const CHARS = { ...Object.fromEntries(BORDERS.map((name) => [name, ''])), middle: '  ' };

export function tableLines(columns: readonly TerminalColumn[], rows: readonly string[][]): string[] {
  const table = new Table({
    head: columns.map(({ heading }) => heading.map(printable).join('\n')),
    colAligns: columns.map(({ align }) => align ?? 'left'),
    chars: CHARS,
    style: { head: [], border: [], 'padding-left': 0, 'padding-right': 0 },
  });
  for (const row of rows) table.push(row.map(printable));
  return table
    .toString()
    .split('\n')
    .map((line) => line.trimEnd());
}

/** `lead` begins the first line, and the others are indented as far. */
export function wrapped(text: string, width: number, lead = ''): string[] {
  const lines: string[] = [];
  for (const word of printable(text).split(' ')) {
    const last = lines.at(-1);
    if (last !== undefined && lead.length + last.length + word.length < width)
      lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines.map((line, i) => (i === 0 ? lead : ' '.repeat(lead.length)) + line);
}

/** Blocks of lines, with an empty line between them. */
export function joined(blocks: readonly string[][]): string {
  const filled = blocks.filter((lines) => lines.length > 0);
  return `${filled.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
