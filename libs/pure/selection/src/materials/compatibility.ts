// Which materials are known to suit which corrosive liquids. The manual's page on the method gives the sources.
import { type Material, type MaterialReading, reaches } from '@pumpselect/curves';
import type { Chemical, Chemistry } from './chemicals';

interface SuitedPair {
  material: Material;
  /** Default: any. */
  grades?: string[];
  chemicals: Chemical[];
  upToC: number;
  /** Default: any concentration. */
  upToPct?: number;
}

const TANK_PLASTICS = {
  material: 'plastic',
  grades: ['PP', 'PE', 'PVC'],
  upToC: 40,
} satisfies Partial<SuitedPair>;
const LINED = { material: 'fluoropolymer-lined', upToC: 80 } satisfies Partial<SuitedPair>;

const SUITED: SuitedPair[] = [
  { material: 'duplex', grades: ['super duplex'], chemicals: ['seawater'], upToC: 40 },
  { material: 'titanium', chemicals: ['seawater'], upToC: 40 },
  { material: 'carbon-steel', chemicals: ['caustic'], upToC: 48, upToPct: 50 },
  { material: 'stainless-steel', chemicals: ['caustic'], upToC: 65, upToPct: 50 },
  { ...LINED, chemicals: ['seawater', 'brine', 'hydrochloric-acid', 'sulfuric-acid'] },
  { ...LINED, chemicals: ['caustic', 'nitric-acid'], upToPct: 50 },
  { ...TANK_PLASTICS, chemicals: ['seawater', 'brine', 'hydrochloric-acid'] },
  { ...TANK_PLASTICS, chemicals: ['sulfuric-acid'], upToPct: 50 },
  { ...TANK_PLASTICS, chemicals: ['caustic'], upToPct: 30 },
];

export const IRONS: Material[] = ['cast-iron', 'ductile-iron'];

/** At any temperature and concentration. */
const ATTACKED: Partial<Record<Chemical, Material[]>> = {
  seawater: [...IRONS, 'carbon-steel'],
  'hydrochloric-acid': [...IRONS, 'carbon-steel', 'chrome-steel', 'stainless-steel'],
};

export function isAttacked({ material }: MaterialReading, { chemical }: Chemistry): boolean {
  return (chemical && ATTACKED[chemical]?.includes(material)) ?? false;
}

/** False where the temperature or the concentration that would decide it is not stated. */
export function isKnownToSuit(
  { material, grade = '' }: MaterialReading,
  { chemical, isPure, concentrationPct }: Chemistry,
  temperatureC: number | undefined,
): boolean {
  if (!chemical || !isPure || temperatureC === undefined) return false;
  return SUITED.some(
    (pair) =>
      pair.material === material &&
      (pair.grades?.includes(grade) ?? true) &&
      pair.chemicals.includes(chemical) &&
      reaches(pair.upToC, temperatureC) &&
      (pair.upToPct === undefined || reaches(pair.upToPct, concentrationPct ?? Infinity)),
  );
}
