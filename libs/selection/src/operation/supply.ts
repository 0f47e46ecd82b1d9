const MOST_POLES = 24;
/** An induction motor slips below its synchronous speed by at most this much. */
const MOST_SLIP = 0.1;

/** Whether an induction motor on this supply gives the speed: 90–100 % of 120 f / poles. */
export function runsOnSupply(speedRpm: number, frequencyHz: number): boolean {
  for (let poles = 2; poles <= MOST_POLES; poles += 2) {
    const synchronous = (120 * frequencyHz) / poles;
    if (speedRpm > synchronous) return false;
    if (speedRpm >= synchronous * (1 - MOST_SLIP)) return true;
  }
  return false;
}

export function suppliesFor(speedRpm: number): number[] {
  return [50, 60].filter((frequencyHz) => runsOnSupply(speedRpm, frequencyHz));
}
