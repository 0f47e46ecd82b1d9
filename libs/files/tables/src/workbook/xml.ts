import { InputError } from '@pumpselect/input';
import { SaxesParser } from 'saxes';
import { damaged, streamEntry, type ZipEntry } from '../archive/zip';
import { cleanText } from '../text/decode';

/** Far more than any workbook has; it bounds the parser's stack. */
const DEEPEST = 100;
/** Of a part that is held in memory, such as the styles. Excel's 65,490 styles take far fewer. */
const MOST_ELEMENTS = 1_000_000;

/** Element names come without their prefix. */
export interface XmlHandler {
  open?(name: string, attributes: Record<string, string>): void;
  text?(text: string): void;
  close?(name: string): void;
}

/** Gives a function that takes the next bytes of a part, or nothing at its end. */
export function xmlFeed(file: string, handler: XmlHandler): (chunk?: Uint8Array) => void {
  const parser = new SaxesParser({ position: false, xmlns: false } as const);
  const decoder = new TextDecoder();
  let depth = 0;
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > DEEPEST) throw damaged(file);
    handler.open?.(localName(name), attributes);
  });
  parser.on('text', (text) => handler.text?.(text));
  parser.on('cdata', (text) => handler.text?.(text));
  parser.on('closetag', ({ name }) => {
    depth--;
    handler.close?.(localName(name));
  });
  return (chunk) => {
    try {
      if (chunk) parser.write(decoder.decode(chunk, { stream: true }));
      else parser.close();
    } catch (error) {
      throw error instanceof InputError ? error : damaged(file);
    }
  };
}

export function overgrown(file: string, what: string): InputError {
  return InputError.at(
    file,
    `this workbook has too many ${what}; copy the table to a new workbook, or save it as CSV`,
  );
}

/** For a part whose content is kept, so that its elements must be bounded. */
export async function readXml(
  entry: ZipEntry | undefined,
  handler: XmlHandler,
  mostElements = MOST_ELEMENTS,
): Promise<void> {
  if (!entry) return;
  let elements = 0;
  const feed = xmlFeed(entry.file, {
    ...handler,
    open(name, attributes) {
      if (++elements > mostElements) throw overgrown(entry.file, `entries in ${entry.name}`);
      handler.open?.(name, attributes);
    },
  });
  for await (const chunk of streamEntry(entry)) feed(chunk);
  feed();
}

/** A workbook writes a character that XML cannot hold as `_x000D_` (ECMA-376, ST_Xstring). */
export function unescapeCellText(text: string): string {
  const plain = text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
  return cleanText(plain).trim();
}

/** An xsd:boolean is written `1` or `true`. */
export function isTrue(text: string | undefined): boolean {
  return text === '1' || text === 'true';
}

export function escapeCellText(text: string): string {
  // eslint-disable-next-line no-control-regex
  const unwritable = /_(?=x[\dA-Fa-f]{4}_)|[\0-\x08\x0b-\x1f\ufffe\uffff]/g;
  const hex = (character: string): string =>
    character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return escapeXml(text.replace(unwritable, (character) => `_x${hex(character)}_`));
}

export function escapeXml(text: string): string {
  return text.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function localName(name: string): string {
  const colon = name.indexOf(':');
  return colon < 0 ? name : name.slice(colon + 1);
}
