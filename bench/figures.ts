export async function seconds(work: () => unknown): Promise<number> {
  const began = performance.now();
  await work();
  return (performance.now() - began) / 1000;
}

export function mean(values: number[]): number {
  return values.reduce((sum, each) => sum + each) / values.length;
}

export function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1]!;
}

export function shown(value: number): string {
  return Number(value.toPrecision(3)).toLocaleString('en-US');
}

export function note(text: string): void {
  console.log(`      ${text}`);
}

/** A target that is missed, or two sides that disagree, make the exit code 1. */
export function verdict(holds: boolean, text: string): void {
  console.log(`${holds ? 'met  ' : 'MISS '} ${text}`);
  if (!holds) process.exitCode = 1;
}

export function target(measure: string, ratio: number, bound: 'at least' | 'at most', limit: number): void {
  verdict(
    bound === 'at least' ? ratio >= limit : ratio <= limit,
    `${measure}: ${shown(ratio)}× (${bound} ${limit}×)`,
  );
}
