import { createWriteStream, openAsBlob } from 'node:fs';
import { readFile, rename, rm, stat } from 'node:fs/promises';
import { basename, extname } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { InputError, type InputFile, LimitError, type Limits } from '@pumpselect/input';

export type Output = string | Uint8Array | AsyncIterable<Uint8Array>;

export interface OutputOptions<Format extends string = string> {
  format?: Format;
  out?: string;
}

const STDIN = '-';
const BINARY = ['xlsx', 'pdf'];

async function checkReadable(path: string, limits: Limits): Promise<void> {
  const found = await stat(path).catch(() => undefined);
  if (!found) throw InputError.at(path, 'there is no such file; check its name');
  if (found.isDirectory()) throw InputError.at(path, 'this is a directory; name the files in it');
  if (found.size > limits.uploadBytes) throw new LimitError(path, 'uploadBytes', limits);
}

/** `-` is the standard input. */
export async function readInput(path: string, limits: Limits): Promise<InputFile> {
  if (path === STDIN) return { name: 'input', bytes: await buffer(process.stdin) };
  await checkReadable(path, limits);
  return { name: basename(path), bytes: await readFile(path) };
}

/** A form that streams its files from the disk. */
export async function formOf(paths: string[], limits: Limits): Promise<FormData> {
  const form = new FormData();
  for (const path of paths) {
    if (path !== STDIN) await checkReadable(path, limits);
    const onDisk = path !== STDIN && (await stat(path)).isFile();
    const blob = onDisk ? await openAsBlob(path) : new Blob([(await readInput(path, limits)).bytes]);
    form.append('file', blob, path === STDIN ? 'input' : basename(path));
  }
  return form;
}

/** The format that was asked for; else that of the output's name; else the first. */
export function formatFor<Format extends string>(
  { format, out }: OutputOptions<Format>,
  formats: readonly Format[],
): Format {
  const chosen =
    format ?? formats.find((each) => `.${each}` === extname(out ?? '').toLowerCase()) ?? formats[0]!;
  if (BINARY.includes(chosen) && !out && process.stdout.isTTY) {
    throw InputError.at('--out', `is needed, since ${chosen} cannot be shown in a terminal`);
  }
  return chosen;
}

/** It stops quietly when the reader of a pipe, such as `head`, has had enough. */
async function print(pieces: Iterable<string | Uint8Array> | AsyncIterable<Uint8Array>): Promise<void> {
  for await (const piece of pieces) {
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>((resolve) =>
      process.stdout.write(piece, resolve),
    );
    if (error?.code === 'EPIPE') return;
    if (error) throw error;
  }
}

/** To the standard output, or to a file that appears only when it is whole. */
export async function write(output: Output, out?: string): Promise<void> {
  const pieces = typeof output === 'string' || output instanceof Uint8Array ? [output] : output;
  if (!out || out === STDIN) return print(pieces);
  const existing = await stat(out).catch(() => undefined);
  // A device or a pipe is written to, never replaced.
  const partial = existing && !existing.isFile() ? out : `${out}.${process.pid}.partial`;
  try {
    await pipeline(pieces, createWriteStream(partial));
    if (partial !== out) await rename(partial, out);
  } catch (error) {
    if (partial !== out) await rm(partial, { force: true });
    const { syscall, code } = error as NodeJS.ErrnoException;
    throw syscall === 'open'
      ? InputError.at('--out', `cannot write ${out} (${code}); choose another place`)
      : error;
  }
}

export function asJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

/** Text from a file or a user must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, ' ');
}

/** A message, for people: data goes to the standard output. */
export function say(message: string): void {
  process.stderr.write(`${printable(message)}\n`);
}

export function sayWarnings(warnings: readonly { message: string }[] = []): void {
  for (const { message } of warnings) say(`Warning: ${message}`);
}
