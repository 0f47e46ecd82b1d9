/** What a change of so many steps does for a pump. */
export interface Probe {
  passes: boolean;
  /** The NPSHa that it lacks, or, negative, has to spare. Undefined where more would not help. */
  short: number | undefined;
}

const MOST_PROBES = 40;

/**
 * The least whole number of steps, up to `most`, at which `probe` passes while one step fewer does not. The search
 * follows the shortfall, which falls nearly in line with the steps.
 */
export function leastStep(
  probe: (steps: number) => Probe,
  shortAtZero: number,
  guess: number,
  most: number,
): number | undefined {
  let low = { steps: 0, short: shortAtZero };
  let high: ({ steps: number } & Probe) | undefined;
  let next = guess;
  for (let probes = 1; probes <= MOST_PROBES; probes++) {
    const ceiling = high ? high.steps - 1 : most;
    if (ceiling <= low.steps) break;
    const steps = Math.min(Math.max(Math.ceil(next - 1e-6), low.steps + 1), ceiling);
    const found = probe(steps);
    const before = low;
    if (found.passes || found.short === undefined) high = { steps, ...found };
    else low = { steps, short: found.short };

    const other = high ?? before;
    const slope = other.short === undefined ? NaN : (low.short - other.short) / (other.steps - low.steps);
    if (slope > 0 && !(high && probes % 4 === 0)) next = low.steps + low.short / slope;
    else next = high ? (low.steps + high.steps) / 2 : 4 * low.steps;
  }
  return high?.passes && high.steps === low.steps + 1 ? high.steps : undefined;
}
