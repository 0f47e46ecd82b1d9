import { InputError, type InputFile } from '@pumpselect/input';
import { isTar } from './archive/tar';
import { isZip, zipEntries } from './archive/zip';
import { decodeText, utf16Order } from './text/decode';
import { mainPartOf } from './workbook/relations';

/** `zip` also stands for a tar archive. */
export type FileFormat = 'text' | 'json' | 'workbook' | 'zip';

const SAMPLE_BYTES = 4096;
const AS_A_TABLE = 'send the data as CSV or XLSX';
const PICTURE = `is a picture, and no table; ${AS_A_TABLE} (a vendor's curves are also read from PDF, PNG and JPEG files)`;

/** By the first bytes, read as Latin-1. */
/* eslint-disable no-control-regex */
const REFUSED: [RegExp, string][] = [
  [/^\s*%PDF-/, `is a PDF, and no table; ${AS_A_TABLE}`],
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|RIFF.{4}WEBP|BM.{4}\0{4}|\0{3}.ftyp)/s, PICTURE],
  [/^\s*(?:<\?xml[^>]*>\s*)?(?:<!DOCTYPE )?<?svg[\s>]/i, PICTURE],
  [
    /^\xd0\xcf\x11\xe0/,
    'is an old Office file (.xls) or has a password; save it as XLSX, with no password, or as CSV',
  ],
  [
    /^(?:\x1f\x8b|7z\xbc\xaf|Rar!\x1a|\xfd7zXZ|BZh\d1AY)/,
    'is an archive of a kind that cannot be read; send a zip',
  ],
  [/^(?:\xef\xbb\xbf)?\s*<(?:\?xml|!doctype|html|table)/i, `is a web page or an XML file; ${AS_A_TABLE}`],
  [/^(?:\xff\xfe\0\0|\0\0\xfe\xff)/, 'is in UTF-32; save it as UTF-8'],
];
const CONTROL = /[\0-\x08\x0e-\x19\x1c-\x1f]/g;
/* eslint-enable no-control-regex */

const REFUSED_PARTS: [RegExp, string][] = [
  [/^xl\/workbook\.bin$/, 'is a binary workbook (.xlsb); save it as XLSX or CSV'],
  [/^content\.xml$/, 'is an OpenDocument file; save it as XLSX or CSV'],
  [/^(?:word|ppt)\/.*\.xml$/, `is a Word or PowerPoint file; ${AS_A_TABLE}`],
  [/^Index\/Document\.iwa$/, 'is a Numbers file; export it as XLSX or CSV'],
];

/** By content, not by name. Throws an InputError for a PDF, a picture, an old .xls or other binary file. */
export function formatOf(file: InputFile): FileFormat {
  const { name, bytes } = file;
  if (isZip(bytes)) return zipFormat(file);
  if (isTar(bytes)) return 'zip';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const start = Buffer.from(sample).toString('latin1');
  const refused = REFUSED.find(([signature]) => signature.test(start));
  if (refused) throw InputError.at(name, `this ${refused[1]}`);
  const text = utf16Order(sample) ? decodeText(sample) : start.replace(/^\xef\xbb\xbf/, '');
  if ((text.match(CONTROL)?.length ?? 0) > 2 + text.length / 25) {
    throw InputError.at(name, `this is not a text file or a workbook; ${AS_A_TABLE}`);
  }
  return /^\s*(?:\{|\[\s*(?:[[{"\]]|$))/.test(text) ? 'json' : 'text';
}

/** For a file whose curves are drawn: a PDF, or a picture of a kind that can be read. */
export function sheetFormatOf({ bytes }: InputFile): 'pdf' | 'png' | 'jpeg' | undefined {
  const start = Buffer.from(bytes.subarray(0, SAMPLE_BYTES)).toString('latin1');
  if (/^(?:\xef\xbb\xbf)?\s*%PDF-/.test(start)) return 'pdf';
  return start.startsWith('\x89PNG') ? 'png' : start.startsWith('\xff\xd8\xff') ? 'jpeg' : undefined;
}

function zipFormat(file: InputFile): FileFormat {
  const entries = zipEntries(file);
  const main = mainPartOf(entries);
  const telling = main ? [main] : entries;
  const refused = REFUSED_PARTS.find(([part]) => telling.some(({ name }) => part.test(name)));
  if (refused) throw InputError.at(file.name, `this ${refused[1]}`);
  return main ? 'workbook' : 'zip';
}
