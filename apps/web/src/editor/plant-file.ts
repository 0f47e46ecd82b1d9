import { parse, stringify, YAMLError } from 'yaml';
import { valueAt, withoutSetAside, withValue } from '../form/document';
import { placed } from '../form/field';
import { type Draft, isDraft } from './draft';
import { ALL_FIELDS } from './plant-fields';

const AS_BATCH = 'Send a pump list, or many plants, as a batch.';
/** By how their bytes begin. */
const OTHER_FILES: [start: RegExp, message: string][] = [
  [
    /^\s*%PDF-/,
    "This is a PDF, and a plant is YAML or JSON. An admin imports a vendor's curves under Catalog; type a data sheet's duty in under “From a data sheet”.",
  ],
  [
    /^(.PNG|ÿØÿ)/s,
    "This is a picture, and a plant is YAML or JSON. An admin imports a vendor's curves under Catalog.",
  ],
  [/^(PK|ÐÏ)\p{Cc}/u, `This is a workbook or an archive, and a plant is YAML or JSON. ${AS_BATCH}`],
];
const START_BYTES = 16;

function parsed(text: string, schema: 'core' | 'failsafe'): unknown {
  try {
    // An alias may hold itself, which no JSON can.
    return JSON.parse(
      JSON.stringify(
        parse(text.replace(/\r(?!\n)/g, '\n'), { schema, merge: true, logLevel: 'error' }) ?? null,
      ),
    );
  } catch (error) {
    if (error instanceof YAMLError && error.code === 'MULTIPLE_DOCS')
      throw new Error(`This holds several documents. ${AS_BATCH}`, { cause: error });
    const line = error instanceof YAMLError ? error.linePos?.[0].line : undefined;
    const mend =
      error instanceof YAMLError && error.code === 'DUPLICATE_KEY'
        ? 'It gives a field a second time.'
        : 'Check the indentation, colons, brackets and quotes.';
    throw new Error(`${line ? `Line ${line}` : 'This'} cannot be read as YAML or JSON. ${mend}`, {
      cause: error,
    });
  }
}

/** YAML reads the tag `101.10` as the number 101.1. `written` is the same document with every value as text. */
function withTextAsWritten(draft: Draft, written: unknown): Draft {
  return [...placed(draft, [], ALL_FIELDS)].reduce((copy, [path, field]) => {
    const [value, text] = [valueAt(draft, path), valueAt(written, path)];
    const isChanged = field.is === 'text' && typeof value === 'number' && String(value) !== text;
    return isChanged ? (withValue(copy, path, text) as Draft) : copy;
  }, draft);
}

/** From JSON or YAML. Throws where the text is neither, or has no services. */
export function readDraft(text: string): Draft {
  const document = parsed(text, 'core');
  if (!isDraft(document)) throw new Error(`This is not a plant: it needs a list of "services". ${AS_BATCH}`);
  return withTextAsWritten(document, parsed(text, 'failsafe'));
}

/** Windows saves text as UTF-16, or in its own code page, where a degree sign is no UTF-8. */
function decoded(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

export function readPlantFile(bytes: Uint8Array): Draft {
  const start = String.fromCharCode(...bytes.subarray(0, START_BYTES));
  const refusal = OTHER_FILES.find(([pattern]) => pattern.test(start))?.[1];
  if (refusal) throw new Error(refusal);
  return readDraft(decoded(bytes));
}

export const writeDraft = (draft: Draft): string => stringify(withoutSetAside(draft));
