import { DEFAULT_LIMITS, InputError, LimitError } from '@pumpselect/input';
import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { formatOf } from '../file-format';
import { readTables } from '../read-tables';
import { fileOf, workbookOf } from '../tables.fixture';
import { unpack } from './unpack';

const csv = strToU8('a,b\n1,2\n');
const small = { ...DEFAULT_LIMITS, unpackedBytes: 5000 };
const workbook = workbookOf('<sheetData><row><c><v>1</v></c></row></sheetData>');

describe('unpack', () => {
  it('opens zips within zips, keeps workbooks whole and leaves litter out', () => {
    const zip = zipSync({
      'd/ü.csv': csv,
      '__MACOSX/d/._a': csv,
      'in.zip': zipSync({ 'b.csv': csv }),
      'c.xlsx': workbook,
    });
    const files = unpack(fileOf(zip, 'z.zip'), DEFAULT_LIMITS);
    expect(files.map(({ name }) => name)).toEqual(['z.zip/d/ü.csv', 'z.zip/in.zip/b.csv', 'z.zip/c.xlsx']);
    expect(files.map(formatOf)).toEqual(['text', 'text', 'workbook']);
    expect([...files[1]!.bytes]).toEqual([...csv]);
  });

  it('opens a tar', () => {
    const tar = Buffer.alloc(2048);
    tar.write('p/wpd.json', 0);
    tar.write('00000000002', 124);
    tar.write('ustar', 257);
    tar.write('{}', 512);
    expect(unpack(fileOf(tar, 'p.tar'), small)).toEqual([fileOf('{}', 'p.tar/p/wpd.json')]);
  });

  it('counts nested archives and workbooks against one limit', () => {
    const inner = zipSync({ a: new Uint8Array(3000) });
    expect(unpack(fileOf(inner), small)).toHaveLength(1);
    expect(() => unpack(fileOf(zipSync({ a: inner, b: inner })), small)).toThrow(LimitError);
    expect(() => unpack(fileOf(workbookOf(' '.repeat(5000))), small)).toThrow(
      'PUMPSELECT_MAX_UNPACKED_BYTES',
    );
  });

  it('names the upload that is too large, not the part of it that tips the sum', () => {
    const inner = zipSync({ a: new Uint8Array(3000) });
    expect(() => unpack(fileOf(zipSync({ a: inner, b: inner }), 'all.zip'), small)).toThrow(
      new LimitError('all.zip', 'unpackedBytes', small),
    );
  });

  it('refuses an entry of 4 GB for its size, not as damaged', () => {
    const zip = Buffer.from(zipSync({ a: csv }));
    zip.writeUInt32LE(2 ** 32 - 1, zip.indexOf('PK\x01\x02') + 24);
    expect(() => unpack(fileOf(zip), small)).toThrow(new LimitError('file', 'unpackedBytes', small));
  });

  it('reads the sizes of a zip64 entry', () => {
    const sizes = Buffer.alloc(8);
    sizes.writeBigUInt64LE(BigInt(csv.length));
    // fflate keeps the zip64 field's id, 1, for itself.
    const zip = Buffer.from(zipSync({ a: [csv, { extra: { 0xabcd: sizes } }] }));
    zip.writeUInt16LE(1, zip.lastIndexOf('\xcd\xab', -1, 'latin1'));
    zip.writeUInt32LE(2 ** 32 - 1, zip.indexOf('PK\x01\x02') + 24);
    expect([...unpack(fileOf(zip), small)[0]!.bytes]).toEqual([...csv]);
  });

  it('stops an entry that is larger than it states', () => {
    const zip = Buffer.from(zipSync({ a: new Uint8Array(100_000) }));
    zip.writeUInt32LE(10, zip.indexOf('PK\x01\x02') + 24);
    expect(() => unpack(fileOf(zip), small)).toThrow('larger inside than it states');
  });

  it('gives only InputErrors for damaged archives', async () => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
    const property = fc.asyncProperty(
      fc.constantFrom(workbook, zipSync({ a: csv })),
      edits,
      async (sound, changes) => {
        const bytes = sound.slice();
        for (const [at, value] of changes) bytes[at % bytes.length] = value;
        try {
          for (const file of unpack(fileOf(bytes), DEFAULT_LIMITS)) {
            for (const table of await readTables(file, DEFAULT_LIMITS)) Array.from(table.rows);
          }
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
      },
    );
    await fc.assert(property, { seed: 3, numRuns: 500 });
  });
});

describe('formatOf', () => {
  it.each([
    ['%PDF-1.7', 'is a PDF'],
    ['\x89PNG\r\n', 'is a picture'],
    ['\xff\xd8\xff\xe0', 'is a picture'],
    ['<?xml version="1.0"?><svg xmlns="">', 'is a picture'],
    ['\xd0\xcf\x11\xe0', 'old Office file'],
    ['\x7fELF\x02\x01\x01\0\0\0\0\0', 'not a text file'],
  ])('refuses %j', (start, reason) => {
    expect(() => formatOf(fileOf(Buffer.from(start, 'latin1'), 'a.csv'))).toThrow(reason);
  });

  it('tells JSON from a table whose first cell is in brackets', () => {
    expect(['\ufeff [\n{', '{"a":1}', '[m3/h],[m]'].map((text) => formatOf(fileOf(text)))).toEqual([
      'json',
      'json',
      'text',
    ]);
  });
});
