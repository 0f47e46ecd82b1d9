import { InputError, LimitError, type Limits } from '@pumpselect/input';
import { JSONParser, TokenType } from '@streamparser/json';
import { quote } from '../wording';

export interface JsonOptions {
  /** Names the input in a message. */
  name: string;
  limits: Limits;
  /** The JSONPaths of the values to give. Default: the whole document. */
  paths?: string[];
  /** Told of a field that is repeated or not allowed, and how deep it lies. Default: it is thrown. */
  onBadField?: (error: InputError, depth: number) => void;
}

/** Reads JSON piece by piece. Unlike JSON.parse it refuses a repeated field, of which one would be lost. */
export class JsonReader {
  private readonly parser: JSONParser;
  /** The fields seen in each open object or list. */
  private readonly open: Set<string>[] = [];
  private lastText = '';
  private line = 1;

  constructor(
    private readonly options: JsonOptions,
    onValue: (value: unknown, key: string | number | undefined) => void,
  ) {
    this.parser = new JSONParser({ paths: options.paths ?? ['$'], keepStack: !options.paths });
    this.parser.onToken = ({ token, value }) => this.see(token, value);
    this.parser.onValue = ({ value, key }) => onValue(value, key);
  }

  write(text: string): void {
    for (let start = 0; start < text.length;) {
      const end = text.indexOf('\n', start) + 1 || text.length;
      this.guarded(() => this.parser.write(text.slice(start, end)));
      if (text[end - 1] === '\n') this.line += 1;
      start = end;
    }
  }

  end(): void {
    if (this.open.length > 0)
      throw this.refusal('the JSON ends before its brackets are closed; send all of it');
    if (!this.parser.isEnded) this.guarded(() => this.parser.end());
  }

  private see(token: TokenType, value: unknown): void {
    if (token === TokenType.LEFT_BRACE || token === TokenType.LEFT_BRACKET) {
      const { name, limits } = this.options;
      if (this.open.push(new Set()) > limits.nesting) throw new LimitError(name, 'nesting', limits);
    } else if (token === TokenType.RIGHT_BRACE || token === TokenType.RIGHT_BRACKET) {
      this.open.pop();
    } else if (token === TokenType.STRING) {
      this.lastText = value as string;
    } else if (token === TokenType.COLON) {
      const fields = this.open.at(-1);
      if (fields?.has(this.lastText)) this.badField('is given twice; keep one');
      if (this.lastText === '__proto__') this.badField('is not a field; leave it out');
      fields?.add(this.lastText);
    }
  }

  private badField(fault: string): void {
    const error = this.refusal(`${quote(this.lastText)} ${fault}`);
    if (!this.options.onBadField) throw error;
    this.options.onBadField(error, this.open.length);
  }

  private guarded(step: () => void): void {
    try {
      step();
    } catch (error) {
      if (error instanceof InputError) throw error;
      const after = this.lastText ? ` after ${quote(this.lastText)}` : '';
      throw this.refusal(
        `this is not valid JSON${after}; look for a comment, or a missing or extra comma, quote or bracket`,
      );
    }
  }

  private refusal(message: string): InputError {
    const { name } = this.options;
    return InputError.at(this.line > 1 ? `${name}, line ${this.line}` : name, message);
  }
}

export function readJson(text: string, name: string, limits: Limits): unknown {
  let document: unknown;
  const reader = new JsonReader({ name, limits }, (value) => (document = value));
  reader.write(text);
  reader.end();
  return document;
}
