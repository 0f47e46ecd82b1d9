import { Readable } from 'node:stream';
import { DEFAULT_LIMITS, describeProblem, InputError } from '@pumpselect/input';
import { checkEntry, parsePlant, readPlants } from '.';

export const SHORT = { tag: 'P-1', flow: '100 m3/h', head: '30 m', staticHead: '10 m', npsha: '6 m' };
export const PIPED = {
  tag: 'P-1',
  flow: '100 m3/h',
  suction: { level: '2 m', pipes: [{ length: '5 m', diameter: '100 mm' }] },
  discharge: { level: '20 m', loss: '3 m' },
};

export function serviceFrom(service, plant = {}) {
  return parsePlant({ ...plant, services: [service] }).services[0];
}

export function problemsIn(service, plant = {}): string[] {
  try {
    serviceFrom(service, plant);
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.problems.map((problem) => describeProblem(problem).replace('services[0].', ''));
  }
}

/** Each plant of a file: as it was parsed, or its problems. */
export async function readFile(content: string | Uint8Array, name = 'f', pieceBytes = 65_536) {
  const bytes = Buffer.from(content);
  const pieces = Array.from({ length: Math.ceil(bytes.length / pieceBytes) }, (_, i) =>
    bytes.subarray(i * pieceBytes, (i + 1) * pieceBytes),
  );
  const read = [];
  for await (const entry of readPlants({ name, stream: Readable.from(pieces) }, DEFAULT_LIMITS)) {
    const checked = checkEntry(entry, { limits: DEFAULT_LIMITS });
    read.push('plant' in checked ? checked.plant : checked.problems.map(describeProblem));
  }
  return read;
}
