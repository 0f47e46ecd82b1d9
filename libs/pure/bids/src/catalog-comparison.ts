// Vendors sometimes quote a better curve than they publish. A buyer should know, and ask why.
import {
  compilePump,
  type Cut,
  cutOfSize,
  nameKey,
  type Performance,
  performanceOf,
  type Pump,
  sample,
  trimsThrough,
} from '@pumpselect/curves';
import { type Judgement, rounded, type Words } from '@pumpselect/selection';
import type { Assessment } from './assessment';
import { FIGURE_NAMES, inWords } from './figure-words';
import { figuresAt, GUARANTEED, type Guaranteed, isClearlyBetter } from './guarantee';
import type { Bid } from './quote';
import type { BidCurves, CatalogComparison, CatalogGain } from './result';

/** The similarity laws hold well up to this ratio of speeds. */
const MOST_SPEED_RATIO = 1.25;

export interface CatalogTwin {
  pump: Pump;
  /** With the bid's impeller, at its running speed. */
  performance: Performance;
}

function samePump({ pump, catalogPumps = [] }: Bid): Pump | undefined {
  const apart = (speedRpm: number): number => Math.abs(Math.log(speedRpm / (pump.speedRpm ?? NaN)));
  const [nearest] = catalogPumps
    .filter(
      ({ data }) =>
        nameKey(data.vendor) === nameKey(pump.vendor) &&
        nameKey(data.model) === nameKey(pump.model) &&
        data.stages === pump.stages &&
        !data.estimated &&
        apart(data.speedRpm) <= Math.log(MOST_SPEED_RATIO),
    )
    .sort((a, b) => apart(a.data.speedRpm) - apart(b.data.speedRpm));
  return nearest && compilePump(nearest);
}

/** Where the bid names no diameter, the trim that gives its head. */
function sameCut(
  pump: Pump,
  { terms }: Bid,
  { performance, flow, viscosityCst }: Judgement['atDuty'],
): Cut | undefined {
  const impellerMm = terms.impellerMm ?? performance.impellerMm;
  const named = cutOfSize(pump, impellerMm);
  if (named || impellerMm !== null) return named;
  const ratio = performance.speedRpm / pump.data.speedRpm;
  return trimsThrough(pump, flow / ratio, performance.head(flow) / ratio ** 2, viscosityCst)[0]?.cut;
}

export function catalogTwinOf({ bid, asQuoted }: Assessment): CatalogTwin | undefined {
  const pump = samePump(bid);
  const cut = pump && asQuoted && sameCut(pump, bid, asQuoted.atDuty);
  if (!cut) return undefined;
  const { performance, viscosityCst } = asQuoted.atDuty;
  return {
    pump,
    performance: performanceOf(pump, cut, viscosityCst, performance.speedRpm / pump.data.speedRpm),
  };
}

export function compareWithCatalog(
  { atDuty: { performance, flow } }: Judgement,
  twin: CatalogTwin,
  words: Words,
): CatalogComparison {
  const [offered, published] = [figuresAt(performance, flow), figuresAt(twin.performance, flow)];
  const gains = GUARANTEED.flatMap((quantity): CatalogGain[] => {
    const [quoted, catalog] = [offered[quantity], published[quantity]];
    if (quoted === undefined || catalog === undefined || !isClearlyBetter(quantity, quoted, catalog))
      return [];
    const message =
      `At ${words.flow(flow)} the quoted ${FIGURE_NAMES[quantity]} is ${inWords(quantity, quoted, words)}, ` +
      `and the catalog gives ${inWords(quantity, catalog, words)}.`;
    return [{ quantity, quoted: rounded(quoted), catalog: rounded(catalog), message }];
  });
  return { pumpId: twin.pump.pumpId, revisionId: twin.pump.revisionId, gains };
}

export function catalogCurves(
  { performance }: CatalogTwin,
  { offer }: Judgement,
): NonNullable<BidCurves['catalog']> {
  const running = offer.running ?? offer.parallel;
  const curve = (quantity: Guaranteed, factor = 1): BidCurves['head'] =>
    sample(
      (flow) => {
        const value = figuresAt(performance, flow / running)[quantity];
        return value && value * factor;
      },
      performance.minFlow * running,
      performance.maxFlow * running,
    );
  return { head: curve('head', offer.series), efficiency: curve('efficiency'), npshr: curve('npshr') };
}
