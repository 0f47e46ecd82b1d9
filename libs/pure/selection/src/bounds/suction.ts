import type { PumpSet } from '../operation/pump-set';
import type { NpshRequirement } from '../result/result';
import { LESS, PADDING } from '../sketch/format';

/** NPSHa is worked out for the flows of which the duty is a whole number of so many parts. */
const PARTS = 128;

/** Where a set is sized. */
export interface Suction {
  /** The most. */
  npsha: number;
  /** Above these, no line of the NPSH margins passes: in any region, and outside the preferred one. */
  mostNpshr: number;
  mostNpshrOutside: number;
}

/** A set runs at the flow asked or more, and NPSHa never rises with flow. */
export class SuctionBounds {
  private readonly atDuty: Suction;
  private readonly atPart: (Suction | undefined)[];

  constructor(
    private readonly set: PumpSet,
    private readonly hasBypass: boolean,
  ) {
    this.atDuty = this.suctionWith(set.sizing.condition.npsha);
    this.atPart = hasBypass ? new Array<undefined>(PARTS).fill(undefined) : [];
  }

  /** A bypass that `keeps` at most this part of the flow draws the rest through the suction line too. */
  at(keeps: number): Suction {
    const parts = this.hasBypass ? Math.ceil(keeps * PARTS) : PARTS;
    if (parts >= PARTS) return this.atDuty;
    const { system, flow } = this.set.sizing.condition;
    return (this.atPart[parts] ??= this.suctionWith(system.npsha(((flow * PARTS) / parts) * LESS)));
  }

  private suctionWith(exact: number): Suction {
    const npsha = exact + PADDING * Math.max(Math.abs(exact), 1);
    const { npsh } = this.set.demand;
    const mostOf = (most: number, { marginM, ratio }: NpshRequirement): number =>
      Math.max(most, Math.min(npsha - marginM, npsha / ratio));
    return {
      npsha,
      mostNpshr: npsh.reduce(mostOf, -Infinity),
      mostNpshrOutside: npsh.filter(({ region }) => region === 'outside').reduce(mostOf, -Infinity),
    };
  }
}
