import type { SheetProgress } from '@pumpselect/vendor-files';
import { Presets, SingleBar } from 'cli-progress';
import { printable } from './files';

/** A file that is read within this needs no bar. */
const QUIET_MS = 1000;

/** Shows on standard error how many pages of a PDF have been read, for as long as `work` lasts. */
export async function withPageBar<T>(
  work: (show: (progress: SheetProgress) => void) => Promise<T>,
): Promise<T> {
  const format = '{bar} {value}/{total} pages of {file}';
  const bar = new SingleBar({ format, noTTYOutput: true, notTTYSchedule: 5000 }, Presets.shades_classic);
  const began = performance.now();
  try {
    const result = await work(({ file, done, total }) => {
      if (performance.now() - began < QUIET_MS) return;
      const payload = { file: printable(file) };
      if (!bar.isActive) return bar.start(total, done, payload);
      bar.setTotal(total);
      bar.update(done, payload);
    });
    if (bar.isActive) bar.update(bar.getTotal());
    return result;
  } finally {
    bar.stop();
  }
}
