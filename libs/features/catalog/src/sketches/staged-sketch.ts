import type { Pump } from '@pumpselect/curves';
import { sketchOf, traitsOf } from '@pumpselect/selection';

/** What the search knows of a revision without fetching it. */
export interface StagedSketch {
  vendor: string;
  /** JSON. */
  traits: string;
  /** Base64. */
  sketch: string;
}

export function stagedSketchOf(pump: Pump): StagedSketch {
  const sketch = Buffer.from(sketchOf(pump)).toString('base64');
  return { vendor: pump.data.vendor, traits: traitsOf(pump), sketch };
}
