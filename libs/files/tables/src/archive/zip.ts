import { crc32, createInflateRaw, inflateRawSync } from 'node:zlib';
import { InputError, type InputFile } from '@pumpselect/input';
import iconv from 'iconv-lite';
import { isUtf8 } from 'node:buffer';
import { cleanText } from '../text/decode';

// The zip format of PKWARE's APPNOTE.TXT. The directory is read here, rather than by fflate, so that every size is
// known before anything is unpacked, and an entry that outgrows its stated size is stopped there.

const END_RECORD = Buffer.from('PK\x05\x06', 'latin1');
const DIRECTORY_RECORD = 0x02014b50;
const IN_ZIP64_FIELD = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];

export interface ZipEntry {
  /** The archive's name. */
  file: string;
  name: string;
  /** When unpacked, as the archive states it. */
  size: number;
  packed: Uint8Array;
  deflated: boolean;
  checksum: number;
}

export function isZip(bytes: Uint8Array): boolean {
  return (
    bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5) && bytes[3] === bytes[2] + 1
  );
}

export function zipEntries({ name: file, bytes }: InputFile): ZipEntry[] {
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  try {
    const entries: ZipEntry[] = [];
    let at = directoryStart(zip);
    while (zip.readUInt32LE(at) === DIRECTORY_RECORD) {
      entries.push(entryAt(zip, at, file));
      at += 46 + zip.readUInt16LE(at + 28) + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
    }
    if (!isEndRecord(zip, at)) throw damaged(file);
    return entries.filter(({ name }) => !name.endsWith('/'));
  } catch (error) {
    throw error instanceof InputError ? error : damaged(file);
  }
}

export function unpackEntry(entry: ZipEntry): Uint8Array {
  const { packed, size } = entry;
  let bytes: Uint8Array;
  try {
    // One chunk of the whole size spares the copy that joins several.
    const options = { maxOutputLength: size + 1, chunkSize: Math.max(size + 1, 64) };
    bytes = entry.deflated ? inflateRawSync(packed, options) : packed;
  } catch {
    throw damaged(entry.file);
  }
  if (bytes.length !== size || crc32(bytes) !== entry.checksum) throw damaged(entry.file);
  return bytes;
}

/** An entry piece by piece, checked like `unpackEntry`. */
export async function* streamEntry(entry: ZipEntry): AsyncGenerator<Uint8Array> {
  const chunks = entry.deflated ? createInflateRaw({ chunkSize: 1 << 18 }).end(entry.packed) : [entry.packed];
  let size = 0;
  let checksum = 0;
  try {
    for await (const chunk of chunks as AsyncIterable<Uint8Array>) {
      size += chunk.length;
      if (size > entry.size) break;
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
  } catch {
    throw damaged(entry.file);
  }
  if (size !== entry.size || checksum !== entry.checksum) throw damaged(entry.file);
}

export function damaged(file: string): InputError {
  return InputError.at(
    file,
    'this file is damaged, cut short or larger inside than it states; save it again',
  );
}

function isEndRecord(zip: Buffer, at: number): boolean {
  return [0x06054b50, 0x06064b50].includes(zip.readUInt32LE(at));
}

function directoryStart(zip: Buffer): number {
  const end = zip.lastIndexOf(END_RECORD);
  const start = zip.readUInt32LE(end < 0 ? -1 : end + 16);
  if (start !== IN_ZIP64_FIELD) return start;
  return Number(zip.readBigUInt64LE(Number(zip.readBigUInt64LE(end - 12)) + 48));
}

function entryAt(zip: Buffer, at: number, file: string): ZipEntry {
  const method = zip.readUInt16LE(at + 10);
  if (zip.readUInt16LE(at + 8) & 1) throw InputError.at(file, 'this zip has a password; send it without one');
  if (method !== STORED && method !== DEFLATED) {
    throw InputError.at(file, 'this zip is packed by a method that cannot be read; pack it with Deflate');
  }
  const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
  const zip64 = zip64Field(zip, nameEnd, nameEnd + zip.readUInt16LE(at + 30));
  let wide = 0;
  const [size, packedSize, header] = [24, 20, 42].map((offset) => {
    const value = zip.readUInt32LE(at + offset);
    return value === IN_ZIP64_FIELD && zip64 ? Number(zip.readBigUInt64LE(zip64 + 8 * wide++)) : value;
  }) as [number, number, number];
  const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
  const name = zip.subarray(at + 46, nameEnd);
  return {
    file,
    name: cleanText(isUtf8(name) ? name.toString() : iconv.decode(name, 'cp437')).replaceAll('\\', '/'),
    size,
    packed: zip.subarray(start, start + packedSize),
    deflated: method === DEFLATED,
    checksum: zip.readUInt32LE(at + 16),
  };
}

/** Where an entry's 64-bit sizes start. Without them, a size of 4 GB means what it says. */
function zip64Field(zip: Buffer, extraStart: number, extraEnd: number): number | undefined {
  for (let at = extraStart; at + 4 <= extraEnd; at += 4 + zip.readUInt16LE(at + 2)) {
    if (zip.readUInt16LE(at) === 1) return at + 4;
  }
  return undefined;
}
