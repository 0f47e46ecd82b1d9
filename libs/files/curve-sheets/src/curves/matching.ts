/** More items are matched greedily. */
const MOST_EXACT = 14;

/**
 * Pairs items of two lists, each at most once, at the least total cost. An item of the first list that is left alone
 * costs `alone`. Gives, for each of the first list, its partner.
 */
export function matched<A, B>(
  first: readonly A[],
  second: readonly B[],
  costOf: (a: A, b: B) => number,
  alone: number,
): (B | undefined)[] {
  const costs = first.map((a) => second.map((b) => costOf(a, b)));
  const partners = second.length > MOST_EXACT ? greedily(costs, alone) : exactly(costs, alone);
  return partners.map((at) => second[at]);
}

/** By dynamic programming over the set of partners that are taken. */
function exactly(costs: number[][], alone: number): number[] {
  let best = new Map([[0, { cost: 0, partners: [] as number[] }]]);
  for (const row of costs) {
    const next: typeof best = new Map();
    for (const [taken, { cost, partners }] of best) {
      for (let at = -1; at < row.length; at++) {
        if (at >= 0 && (taken & (1 << at) || !(row[at]! < alone))) continue;
        const [key, total] = at < 0 ? [taken, cost + alone] : [taken | (1 << at), cost + row[at]!];
        if (total < (next.get(key)?.cost ?? Infinity))
          next.set(key, { cost: total, partners: [...partners, at] });
      }
    }
    best = next;
  }
  return [...best.values()].reduce((a, b) => (b.cost < a.cost ? b : a)).partners;
}

function greedily(costs: number[][], alone: number): number[] {
  const partners = costs.map(() => -1);
  const pairs = costs.flatMap((row, from) => row.map((cost, to) => ({ from, to, cost })));
  for (const { from, to, cost } of pairs.sort((a, b) => a.cost - b.cost))
    if (cost < alone && partners[from] === -1 && !partners.includes(to)) partners[from] = to;
  return partners;
}
