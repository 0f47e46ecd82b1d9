import {
  GRAVITY,
  type Pipe,
  type PipeReport,
  pressureHead,
  type SideName,
  surfacePressurePa,
  type System,
  systemOf,
  velocityMS,
} from '@pumpselect/hydraulics';
import type { Offer, Service } from '@pumpselect/selection';

/** A pipe, a pump, or a valve that stands for a loss coefficient. */
export type Part = { id: string; note?: string } & (
  { kind: 'pipe'; pipe: Pipe } | { kind: 'valve'; diameterMm: number; k: number } | { kind: 'pump' }
);

export type Link = Part & { from: string; to: string };

export interface Node {
  id: string;
  x: number;
  y: number;
  /** Of a reservoir: its total head above the pump's datum. */
  headM?: number;
}

interface Network {
  nodes: Node[];
  links: Link[];
}

/** A valve's bore is arbitrary, since only its loss counts; it is chosen for this velocity. */
const VALVE_VELOCITY_MS = 2;
const NEGLIGIBLE_LOSS_M = 0.001;
/** Here EPANET's friction factor departs from Colebrook's by several percent. */
const TRANSITION = { from: 2000, to: 10_000 };
const TOKEN_LENGTH_M = 0.001;
/** EPANET refuses a roughness of zero. */
const LEAST_ROUGHNESS_MM = 0.0001;

function valve(id: string, lossM: number, flowM3h: number, note: string): Part[] {
  if (lossM < NEGLIGIBLE_LOSS_M || flowM3h <= 0) return [];
  const diameterMm = 100 * Math.sqrt(velocityMS(flowM3h, 100) / VALVE_VELOCITY_MS);
  return [{ kind: 'valve', id, note, diameterMm, k: (2 * GRAVITY * lossM) / VALVE_VELOCITY_MS ** 2 }];
}

function pipePart(pipe: Pipe, { side, index, reynolds, frictionFactor }: PipeReport, fouling: number): Part {
  const id = `${side}-${index + 1}`;
  const roughnessMm = Math.max(pipe.roughnessMm, LEAST_ROUGHNESS_MM);
  const [lengthM, k] = [Math.max(fouling * pipe.lengthM, TOKEN_LENGTH_M), fouling * pipe.k];
  if (reynolds <= TRANSITION.from || reynolds >= TRANSITION.to)
    return { kind: 'pipe', id, pipe: { ...pipe, roughnessMm, lengthM, k } };
  const friction = (1000 * frictionFactor * lengthM) / pipe.diameterMm;
  const note = 'transitional flow: its friction is in the minor loss';
  return { kind: 'pipe', id, note, pipe: { ...pipe, roughnessMm, lengthM: TOKEN_LENGTH_M, k: k + friction } };
}

function lineParts({ installation, pipes }: System, name: SideName, flowM3h: number): Part[] {
  const side = installation[name];
  if (side.form === 'stated') return [];
  const { foulingFactor } = installation;
  const reports = pipes(flowM3h).filter((report) => report.side === name);
  return [
    ...side.pipes.map((pipe, i) => pipePart(pipe, reports[i]!, foulingFactor)),
    ...valve(`${name}-loss`, foulingFactor * side.lossM, installation.flowM3h, 'equipment'),
  ];
}

/** The lines on both sides. A stated head is one loss, of which a piped suction takes its share if there is room. */
function linesOf(system: System, flowM3h: number): Record<SideName, Part[]> {
  const suction = lineParts(system, 'suction', flowM3h);
  if (system.installation.discharge.form === 'piped')
    return { suction, discharge: lineParts(system, 'discharge', flowM3h) };
  const all = system.head(flowM3h) - system.staticHeadM;
  const rest = all - system.suctionLoss(flowM3h);
  return suction.length > 0 && rest >= 0
    ? {
        suction,
        discharge: valve('system-loss', rest, flowM3h, 'the stated head, less static head and suction loss'),
      }
    : { suction: [], discharge: valve('system-loss', all, flowM3h, 'the stated head, less static head') };
}

/** With no vessel described, the head that gives the stated NPSHa at the inlet. */
function sourceHeadM({ installation: { suction, atmosphericPressurePa }, liquid }: System): number {
  return suction.form === 'piped'
    ? suction.levelM + pressureHead(surfacePressurePa(suction, liquid) - atmosphericPressurePa, liquid)
    : suction.npshaM + pressureHead(liquid.vapourPressurePa - atmosphericPressurePa, liquid);
}

/** From the suction vessel, through the running pumps as they are set at the duty, to the discharge vessel. */
export function networkOf({ installation }: Service, offer: Offer): Network {
  const system = systemOf(installation);
  const delivered = offer.flowM3h - offer.bypassFlowM3h;
  const { suction, discharge } = linesOf(system, delivered);
  const downstream = [
    ...valve('throttle', offer.headM - system.head(delivered), delivered, 'set for the duty'),
    ...discharge,
  ];

  const source: Node = { id: 'source', x: 0, y: 0, headM: sourceHeadM(system) };
  const nodes = [source];
  const links: Link[] = [];
  const add = (node: Node): Node => nodes[nodes.push(node) - 1]!;
  /** Lays parts end to end, along the line `y`, with a junction between each two. */
  const lay = (parts: Part[], start: Node, end: Node, y = 0): void => {
    let from = start;
    for (const [i, part] of parts.entries()) {
      const to = i === parts.length - 1 ? end : add({ id: `after-${part.id}`, x: from.x + 1, y });
      links.push({ ...part, from: from.id, to: to.id });
      from = to;
    }
  };
  // EPANET needs a junction, so even a plant with no losses gets a token pipe on each side.
  const orToken = (parts: Part[], id: string): Part[] => {
    const pipe = { lengthM: TOKEN_LENGTH_M, diameterMm: 1000, roughnessMm: LEAST_ROUGHNESS_MM, k: 0 };
    return parts.length > 0 ? parts : [{ kind: 'pipe', id, pipe, note: 'no loss' }];
  };
  const [before, after] = [orToken(suction, 'suction'), orToken(downstream, 'discharge')];
  const inlet = add({ id: 'inlet', x: before.length, y: 0 });
  const outlet = add({ id: 'outlet', x: inlet.x + offer.series, y: 0 });
  const headM = sourceHeadM(system) + system.staticHeadM;
  lay(before, source, inlet);
  for (let branch = 0; branch < offer.parallel; branch++) {
    const pumps = Array.from({ length: offer.series }, (_, i): Part => ({
      kind: 'pump',
      id: `pump-${branch * offer.series + i + 1}`,
    }));
    lay(pumps, inlet, outlet, branch);
  }
  lay(valve('bypass', offer.headM, offer.bypassFlowM3h, 'set for the duty'), outlet, inlet);
  lay(after, outlet, add({ id: 'destination', x: outlet.x + after.length, y: 0, headM }));
  return { nodes, links };
}
