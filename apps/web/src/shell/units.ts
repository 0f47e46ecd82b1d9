import type { UnitSystem } from '@pumpselect/hydraulics';
import { Store, useStore } from './store';

const STORED = 'pumpselect.units';
const shown = new Store<UnitSystem>(localStorage.getItem(STORED) === 'us' ? 'us' : 'si');

export function setUnits(units: UnitSystem): void {
  localStorage.setItem(STORED, units);
  shown.set(units);
}

/** The units that this browser shows. */
export const useUnits = (): UnitSystem => useStore(shown);
