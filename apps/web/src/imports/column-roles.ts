import type { Schemas } from '../api/client';

export type Mapping = Schemas['Mapping'];
export type MappedColumn = Mapping['columns'][number];

/** In the order in which they are offered: curves, the pump's name, and then its ratings. */
export const ROLE_LABELS: Record<MappedColumn['role'], string> = {
  flow: 'Flow',
  head: 'Head',
  efficiency: 'Efficiency',
  power: 'Power',
  npshr: 'NPSHr',
  vendor: 'Vendor',
  model: 'Model',
  speed: 'Speed',
  stages: 'Stages',
  impeller: 'Impeller',
  quantity: 'Name of a quantity',
  value: 'Value of that quantity',
  unit: 'Unit of that quantity',
  suction: 'Suction nozzle',
  discharge: 'Discharge nozzle',
  type: 'Type of pump',
  impellerType: 'Type of impeller',
  material: 'Material',
  materialName: "Material, in the vendor's words",
  suctionEyes: 'Suction eyes',
  maxPressure: 'Casing rating',
  minTemperature: 'Lowest temperature',
  maxTemperature: 'Highest temperature',
  freePassage: 'Free passage',
  minFlow: 'Minimum flow',
  selfPriming: 'Self-priming',
  npshBasis: 'Head drop of NPSHr',
  price: 'Price',
  currency: 'Currency',
  leadTime: 'Lead time',
  minImpeller: 'Smallest impeller',
  trimmable: 'Trimmable',
  efficiencyIncludesMotor: 'Efficiency includes motor',
  motorEfficiency: 'Motor efficiency',
  outerDiameter: 'Outer diameter',
  minSubmergence: 'Least submergence',
  synthetic: 'Synthetic',
  estimated: 'Estimated',
};

export const CURVE_ROLES: readonly string[] = ['head', 'efficiency', 'power', 'npshr'];

/** A, B … Z, AA for 1, 2 … 26, 27. */
export function lettersOf(column: string | number): string {
  if (typeof column === 'string') return column;
  return column < 1
    ? ''
    : lettersOf(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26));
}
