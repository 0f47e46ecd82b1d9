import { covers, inLiquid, type Performance, type Pump } from '@pumpselect/curves';
import type { Words } from '../words';
import type { Fit, Running, Share } from './control';

/** Each published impeller for which `run` finds an operating point. */
export function fitPublished(
  pump: Pump,
  share: Share,
  run: (performance: Performance) => Running | undefined,
): Fit[] {
  const fits: Fit[] = [];
  for (const impeller of pump.impellers) {
    const running = run(inLiquid(impeller, share.viscosityCst, pump.data));
    if (running) fits.push({ cut: { kind: 'published', impeller }, running });
  }
  return fits;
}

/** What the published impellers give at the flow that is asked for. */
export function publishedHeads(pump: Pump, { flow, head, viscosityCst }: Share, words: Words): string {
  const curves = pump.impellers.map((impeller) => inLiquid(impeller, viscosityCst, pump.data));
  const heads = curves.filter((curve) => covers(curve, flow)).map((curve) => words.head(curve.head(flow)));
  if (heads.length > 0) {
    return `at ${words.flow(flow)} it gives ${heads.join(', ')}, where ${words.head(head)} is needed`;
  }
  const first = words.flow(Math.min(...curves.map(({ minFlow }) => minFlow)));
  const last = words.flow(Math.max(...curves.map(({ maxFlow }) => maxFlow)));
  return `its curves run from ${first} to ${last}, and ${words.flow(flow)} is needed`;
}
