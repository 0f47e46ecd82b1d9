import { InputError, LimitError, type Limits } from '@pumpselect/input';
import { Composer, type CST, type Document, Lexer, LineCounter, Parser, type Tags } from 'yaml';
import { ValueBuilder } from './value-builder';

/** Beside the open lists and maps, the parser's stack holds the document and the scalar being read. */
const STACK_OVERHEAD = 2;
/** No input has a use for the collections of YAML 1.1, and the library reads `!!omap` in quadratic time. */
const UNUSED_TAG = /^tag:yaml\.org,2002:(?:omap|pairs|set)$/;

const COMPOSER_OPTIONS = {
  merge: true,
  // The library compares each key with all before it. ValueBuilder finds repeated keys instead.
  uniqueKeys: false,
  resolveKnownTags: false,
  customTags: (tags: Tags) => tags.filter((tag) => typeof tag === 'string' || !UNUSED_TAG.test(tag.tag)),
  logLevel: 'silent',
} as const;

export interface YamlOptions {
  /** Fields that are read as they were written: `tag: 010` is a name, not the number 10. */
  textFields?: ReadonlySet<string>;
  /** The error for a fault of syntax. Default: one at the file's name and the line. */
  syntaxError?: (line: number, fault: string) => InputError;
}

/** Depth is checked while parsing, since composing is recursive and would overflow the stack. */
function* tokensOf(text: string, name: string, limits: Limits, lines: LineCounter): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  lines.addNewLine(0);
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    if (parser.stack.length > limits.nesting + STACK_OVERHEAD) throw new LimitError(name, 'nesting', limits);
  }
  yield* parser.end();
}

/** The library makes an Error for each fault in a file. Their stack traces would take most of the memory. */
function withoutStackTraces<Result>(step: () => Result): Result {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return step();
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/**
 * Each document of a YAML file that is not empty, or the InputError that says what is wrong with it. Throws a
 * LimitError for a file that is too long or too deep. The time taken is in proportion to the file's length.
 */
export function readYaml(
  text: string,
  name: string,
  limits: Limits,
  { textFields, syntaxError }: YamlOptions = {},
): unknown[] {
  if (text.length > limits.yamlBytes) throw new LimitError(name, 'yamlBytes', limits);
  const lines = new LineCounter();
  const invalid = (offset: number, fault: string): InputError => {
    const { line } = lines.linePos(offset);
    const message = `this is not valid YAML: ${fault}; check its indents and colons`;
    return syntaxError?.(line, fault) ?? InputError.at(`${name}, line ${line}`, message);
  };
  const builder = new ValueBuilder({ name, text, limits, textFields, invalid });
  const valueOf = ({ errors: [error], contents }: Document): unknown => {
    if (error) return invalid(error.pos[0], error.message);
    try {
      return builder.document(contents);
    } catch (refusal) {
      if (refusal instanceof InputError) return refusal;
      throw refusal;
    }
  };

  const tokens = tokensOf(text.replace(/\r(?!\n)/g, '\n'), name, limits, lines);
  const documents = new Composer(COMPOSER_OPTIONS).compose(tokens);
  const values: unknown[] = [];
  for (let next; !(next = withoutStackTraces(() => documents.next())).done;) values.push(valueOf(next.value));
  return values.filter((value) => value !== null);
}
