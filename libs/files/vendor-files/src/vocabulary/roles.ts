import { type AttributeRole, ATTRIBUTES, QUANTITY_OF } from '@pumpselect/curves';
import type { Cell } from '@pumpselect/tables';
import { attributeFor } from './attributes';
import type { ColumnRole } from './column-role';
import { dictionary } from './spelling';
import { type Dimension, type Unit, unitOf } from './units';

export { QUANTITY_OF };
export type CurveRole = keyof typeof QUANTITY_OF;
export const CURVE_ROLES = Object.keys(QUANTITY_OF) as CurveRole[];

/** A value as a file gives it. */
export interface Stated {
  cell: Cell;
  unit?: string;
  /** Where a caption stands, since it is read with the rows below it. */
  at?: { sheet?: string; row: number };
  /** Of a price: a sign such as `$`, which several currencies share. */
  sign?: string;
  /** What other lines or columns give for the same thing. */
  rivals?: Stated[];
}

/** What a file says of a pump or a curve, not yet read as numbers. */
export type Facts = Partial<Record<ColumnRole, Stated>>;

/** The figures that tell one curve from another. */
export const OF_A_TEST: ColumnRole[] = ['speed', 'stages', 'impeller'];

/** What they can be, in rpm and mm. */
export const RANGE_OF = { speed: [50, 30_000], stages: [1, 500], impeller: [10, 5000] } as const;

export function isCurveRole(role: string | undefined): role is CurveRole {
  return role !== undefined && role in QUANTITY_OF;
}

/** Whether it says something of a pump, rather than of a point. */
export function isPumpRole(role: ColumnRole | undefined): role is ColumnRole {
  return role !== undefined && !isCurveRole(role) && !['flow', 'quantity', 'value', 'unit'].includes(role);
}

export const DIMENSION_OF: Partial<Record<ColumnRole, Dimension>> = {
  speed: 'speed',
  impeller: 'diameter',
  flow: 'flow',
  head: 'head',
  efficiency: 'share',
  power: 'power',
  npshr: 'head',
  ...Object.fromEntries(
    ATTRIBUTES.flatMap((attribute) =>
      attribute.is === 'number' && attribute.dimension ? [[attribute.role, attribute.dimension]] : [],
    ),
  ),
};

export function unitFor(role: ColumnRole, text: string | undefined): Unit | undefined {
  const dimension = DIMENSION_OF[role];
  return dimension && text !== undefined ? unitOf(dimension, text) : undefined;
}

const ATTRIBUTE_WORDS = Object.fromEntries(
  ATTRIBUTES.map(({ role, headerWords }) => [role, headerWords]),
) as Record<AttributeRole, string>;

/** In English, German, Italian, Spanish, French and Portuguese. */
export const ROLE_NAMES = dictionary<ColumnRole>({
  vendor: `manufacturer, mfr, maker, make, brand, supplier, Hersteller, Lieferant, Marke, produttore, costruttore,
    fornitore, marca, fabricante, proveedor, fabricant, constructeur, fournisseur, marque, fornecedor`,
  model: `model no, model number, pump name, product name, product designation, Produktname, Produktbezeichnung,
    designation, Modell, Bezeichnung, Baugröße, modello, modelo, modèle`,
  speed: `rotational speed, rotation speed, rated speed, nominal speed, test speed, operating speed,
    running speed, shaft speed, impeller speed, Drehzahl, Nenndrehzahl, velocità, giri,
    velocidad, revoluciones, vitesse, vitesse de rotation, velocidade, rotação`,
  stages: `stage, stg, stgs, no of stages, number of stages, stage count, Stufen, Stufenzahl, stadi, numero di stadi, etapas,
    número de etapas, étages, nombre d'étages, estágios, número de estágios`,
  impeller: `impellers, trim, trims, impeller size, Laufrad, Laufraddurchmesser, girante, impulsor, rodete, roue,
    rotor, D2, imp dia, imp diam, imp diameter, imp size, imp trim, imp OD, impeller OD, rated impeller,
    selected impeller, installed impeller, fitted impeller, actual impeller`,
  flow: `flows, flow rate, volume flow, volumetric flow, volume flow rate, capacity, Förderstrom, Foerderstrom,
    Fördermenge, Volumenstrom, Durchfluss, portata, caudal, gasto, flujo, débit, vazão`,
  head: `heads, TDH, tot head, diff head, total hd,
    dynamic head, differential head, delivery head, differential pressure, pressure, delta p,
    Förderhöhe, Foerderhoehe, Druck, prevalenza, pressione, altura, altura manométrica, carga, presión, hauteur,
    hauteur manométrique, HMT, pression, pressão`,
  efficiency: `efficiencies, eff, effy, effic, effcy, eta, eta2, Wirkungsgrad, Pumpenwirkungsgrad, rendimento, efficienza, rendimiento,
    eficiencia, rendement, efficacité`,
  power: `shaft power, brake power, absorbed power, power absorbed, P2, Leistung, Wellenleistung, Leistungsbedarf,
    potenza, potenza assorbita, potenza all'asse, potenza all'albero, potencia, potencia absorbida, potencia al eje,
    potencia en el eje, puissance, puissance absorbée, puissance à l'arbre, potência absorvida, potência no eixo,
    abs power, power abs, pwr, abs pwr, absorbed pwr, shaft pwr`,
  npshr: `NPSH, NPSH3, NPSH 3%, NPSHr 3%, NPSHr3, NPSH req, NPSH reqd, req NPSH, reqd NPSH, NPSH erf,
    net positive suction head, ANPA, ANPAr`,
  quantity: 'parameter, variable, curve type, Größe, Kenngröße, grandezza, magnitud, grandeur, grandeza',
  value: 'values, Wert, valore, valor, valeur',
  unit: 'units, value unit, Einheit, unità, unidad, unité, unidade',
  ...ATTRIBUTE_WORDS,
});

/** Letters that stand for a role. They also occur in models' names, so they count for less than a word. */
export const ROLE_SYMBOLS = new Map<string, ColumnRole>([
  ['q', 'flow'],
  ['x', 'flow'],
  ['h', 'head'],
  ['p', 'power'],
  ['y', 'value'],
]);

/** Names that have this role only beside one of its units: `n (rpm)`, `Discharge (l/s)`. */
export const ROLES_BY_UNIT = new Map<string, ColumnRole>([
  ['n', 'speed'],
  ['d', 'impeller'],
  ['imp', 'impeller'],
  ['discharge', 'flow'],
  ['cap', 'flow'],
  ['hd', 'head'],
]);

/** Words that have this role alone, and add nothing beside another: `Pump`, but `Pump head`. */
export const LONE_NAMES = dictionary({
  model: 'pump, Pumpe, pompa, bomba, pompe, name of pump',
  impeller: 'diameter, diameters, dia, diam, Durchmesser, diametro, diamètre',
});

/** A diameter from here up is in mm: in inches it would be more than 1.2 m. */
const SURELY_MM = 50;
/** An efficiency that stays below this is a fraction: in % it would be no pump's. */
const SURELY_A_FRACTION = 1.5;

/** The unit of some values that state none, where they allow only one. */
export function unitShownBy(role: ColumnRole, values: number[]): string | undefined {
  const dimension = DIMENSION_OF[role];
  if (dimension === 'speed') return 'rpm';
  if (dimension === 'diameter') return Math.min(...values) >= SURELY_MM ? 'mm' : undefined;
  if (dimension !== 'share') return undefined;
  const attribute = attributeFor(role);
  const mayBeSmall = attribute?.is === 'number' && attribute.range[0] < SURELY_A_FRACTION;
  return !mayBeSmall && Math.max(...values) < SURELY_A_FRACTION ? 'fraction' : '%';
}
