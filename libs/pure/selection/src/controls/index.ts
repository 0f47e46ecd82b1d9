import type { ControlName } from '../service/service';
import { bypass } from './bypass';
import type { Control } from './control';
import { fixed } from './fixed';
import { speed } from './speed';
import { throttle } from './throttle';
import { trim } from './trim';

/** Of two configurations that are equally good, the earlier control wins. */
const IN_ORDER: Control[] = [fixed, trim, throttle, speed, bypass];

export function controlsNamed(names: readonly ControlName[]): Control[] {
  return IN_ORDER.filter(({ name }) => names.includes(name));
}
