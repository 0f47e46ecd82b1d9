import type { SketchReader } from '../sketch/sketch-reader';
import { Stretch } from './stretch';

/** Bounds on one configuration of a pump, where it is sized. Figures begin as fractions, so that the engine keeps them as such. */
export class FitBounds {
  /** Its place among the service's ways. */
  way = 0;
  /** The records of its impeller, or of the two that it is trimmed between, and how far from the first it lies. */
  smaller = 0;
  larger = 0;
  leastTrim = 0.5;
  mostTrim = 0.5;
  isCutDown = false;
  /** Of the pump alone. */
  efficiency = 0.5;
  /** The most of that which is left after a valve or a bypass. */
  keeps = 0.5;
  /** The least. 0 where the sketch does not tell. */
  npshr = 0.5;
  /** The flow over the best-efficiency flow: 0 and ∞ where that is not known. */
  leastOfBep = 0.5;
  mostOfBep = 0.5;
  /** The least viscosity parameter B; 0 where nothing is corrected. */
  leastB = 0.5;
  /** The least speed, over the published one. */
  slowest = 0.5;

  /** A published impeller on a stretch, at its published speed. */
  onStretch(stretch: Stretch, keeps: number): this {
    const { at, from, to, bepFlow, reader } = stretch;
    this.smaller = this.larger = at;
    this.leastTrim = this.mostTrim = 0;
    this.isCutDown = false;
    this.efficiency = stretch.mostEfficiency * stretch.mostEfficiencyFactor;
    this.keeps = keeps < 1 ? keeps : 1;
    // A viscous liquid only raises NPSHr, which is read at the real flow.
    this.npshr = reader.leastNpshr(at, stretch.leastFlow, stretch.mostFlow);
    this.leastOfBep = bepFlow > 0 ? from / bepFlow : 0;
    this.mostOfBep = bepFlow > 0 ? to / bepFlow : Infinity;
    this.leastB = stretch.b;
    this.slowest = 1;
    return this;
  }
}

/** A pump's sketch, with the room in which its configurations are bounded. */
export class Sketched {
  /** The word at which its first impeller's record begins, and that after its last. */
  start = 0;
  end = 0;
  smallestCut = 0.5;
  readonly stretch: Stretch;
  readonly neighbour: Stretch;

  constructor(reader: SketchReader) {
    this.stretch = new Stretch(reader);
    this.neighbour = new Stretch(reader);
  }
}

/** A rectangle in flow and head, within a range of parabolas, that a pump must touch at its published speed. */
export interface Target {
  flows: [number, number];
  heads: [number, number];
  ks: [number, number];
  /** What it wastes of all that it gives beyond the least of the target. */
  wastes: 'head' | 'flow' | 'nothing';
  /** A valve holds it elsewhere on its curve, so only its peak bounds its efficiency. */
  runsElsewhere?: true;
}

/** What the search knows of a control, for one share. */
export interface ControlBounds {
  /** Every pump that the control can fit touches this. */
  target: Target;
  /** Adds to `fits` the bounds on all that the control might fit. */
  fits(pump: Sketched, fits: FitBounds[]): void;
}
