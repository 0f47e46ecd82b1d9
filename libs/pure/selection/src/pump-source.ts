import type { Pump } from '@pumpselect/curves';
import type { SketchIndex } from './sketch/sketch-index';

/** A pump's name, with the means to fetch it. */
export interface NamedPump {
  vendor: string;
  model: string;
  fetch(): Promise<Pump> | Pump;
}

interface Names {
  /** The name of every vendor that it holds. */
  vendors(): readonly string[];
  /** Every pump of a vendor, in any letter case and spacing. */
  pumpsOf(vendor: string): Promise<readonly NamedPump[]> | readonly NamedPump[];
}

/** Pumps behind an index of their sketches, each fetched only if it must be solved. */
export interface IndexedSource extends Names {
  index: SketchIndex;
  /** The pump at a place of the index, if it is at hand. */
  pumpAt(place: number): Pump | undefined;
  fetch(places: readonly number[]): Promise<readonly Pump[]>;
}

/** Pumps that are all solved, with no bound trusted: the measure that the indexed search is held to. */
export interface ExhaustiveSource extends Names {
  pumps: readonly Pump[];
}

/** Where the engine finds pumps: a list in memory, or the stored catalog at one version. */
export type PumpSource = IndexedSource | ExhaustiveSource;
