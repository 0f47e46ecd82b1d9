import { covers, exceeds, inLiquid, type Performance, type Pump } from '@pumpselect/curves';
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
  const heads = curves.filter((curve) => covers(curve, flow)).map((curve) => curve.head(flow));
  if (heads.length > 0) {
    const nearest = heads.reduce((best, next) =>
      Math.abs(next - head) < Math.abs(best - head) ? next : best,
    );
    const [given, needed] = words.against(
      nearest,
      head,
      exceeds(head, nearest) || exceeds(nearest, head),
      'head',
    );
    const all = heads.map((each) => (each === nearest ? given : words.head(each)));
    return `at ${words.flow(flow)} it gives ${all.join(', ')}, where ${needed} is needed`;
  }
  const first = Math.min(...curves.map(({ minFlow }) => minFlow));
  const last = Math.max(...curves.map(({ maxFlow }) => maxFlow));
  const [end, needed] = words.against(last, flow, flow > last, 'flow');
  return `its curves run from ${words.flow(first)} to ${end}, and ${needed} is needed`;
}
