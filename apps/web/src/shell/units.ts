import type { UnitSystem } from '@pumpselect/hydraulics';
import { useSyncExternalStore } from 'react';

const STORED = 'pumpselect.units';
const listeners = new Set<(units: UnitSystem) => void>();
let current: UnitSystem = localStorage.getItem(STORED) === 'us' ? 'us' : 'si';

export function setUnits(units: UnitSystem): void {
  if (units === current) return;
  current = units;
  localStorage.setItem(STORED, units);
  for (const listener of listeners) listener(units);
}

/** Gives the function that stops listening. */
export function onUnits(listener: (units: UnitSystem) => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** The units that this browser shows. */
export function useUnits(): UnitSystem {
  return useSyncExternalStore(onUnits, () => current);
}
