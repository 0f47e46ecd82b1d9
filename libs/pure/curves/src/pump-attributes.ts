// To add an attribute, give it a field in `PumpAttributes` and a descriptor at the end of `DESCRIPTORS`, and run
// `npm run openapi`. Reading, checking, merging, export, templates, pages and documents follow from the descriptor.
import type { AttributeDescriptor } from './attribute-descriptor';
import type { Material } from './materials';

export const PUMP_TYPES = [
  'end-suction',
  'inline',
  'split-case',
  'multistage',
  'vertical',
  'submersible',
] as const;
export type PumpType = (typeof PUMP_TYPES)[number];

export type ImpellerType = 'closed' | 'semi-open' | 'open' | 'channel' | 'vortex';

export const TEST_GRADES = ['1U', '1E', '1B', '2U', '2B', '3B'] as const;
export type TestGrade = (typeof TEST_GRADES)[number];

/** A vendor's data beside the curves. What the vendor did not give is absent. */
export interface PumpAttributes {
  suctionMm?: number;
  dischargeMm?: number;
  type?: PumpType;
  impellerType?: ImpellerType;
  /** Of the wetted casing. */
  material?: Material;
  /** The vendor's own words for the material, such as `CF8M`, where they are not the value of `material`. */
  materialName?: string;
  /** Of the first impeller: 2 where it is double-suction. Default: 2 for a single-stage split-case pump, else 1. */
  suctionEyes?: number;
  /** The casing's rating, gauge. */
  maxPressureBar?: number;
  minTemperatureC?: number;
  maxTemperatureC?: number;
  freePassageMm?: number;
  minFlowM3h?: number;
  selfPriming?: boolean;
  /** The drop in head at which NPSHr was measured: usually 3, sometimes 1. */
  npshBasisPct?: number;
  price?: number;
  /** ISO 4217 code of the price. */
  currency?: string;
  leadTimeWeeks?: number;
  /** The smallest trim that the vendor allows, where it is below the smallest published impeller. */
  minImpellerMm?: number;
  /** False where the published impellers are different designs, with nothing between them. */
  trimmable?: boolean;
  /** The efficiency and power curves are those of pump and motor together. */
  efficiencyIncludesMotor?: boolean;
  motorEfficiencyPct?: number;
  /** Of a submersible: the bore that it needs. */
  outerDiameterMm?: number;
  minSubmergenceM?: number;
  /** Generated for demonstration: no such pump can be bought. */
  synthetic?: boolean;
  /** The curves were estimated from geometry, not measured. Such a pump is on no shortlist. */
  estimated?: boolean;
  /** The ISO 9906 grade whose tolerances the curves are guaranteed within. */
  testGrade?: TestGrade;
  /** The largest impeller that the casing takes. */
  maxImpellerMm?: number;
  /** The rated output of the motor that the pump is sold with. */
  motorKw?: number;
}

/** In the order of the canonical file's columns. Words are in English, German, Italian, Spanish, French and Portuguese. */
const DESCRIPTORS = {
  suctionMm: {
    role: 'suction',
    label: 'Suction nozzle',
    is: 'number',
    dimension: 'diameter',
    range: [3, 5000],
    headerWords: `suction size, suction nozzle, inlet, inlet size, DNs, DNa, Saugstutzen, aspirazione, aspiración,
      succión, aspiration, sucção`,
    isRating: true,
  },
  dischargeMm: {
    role: 'discharge',
    label: 'Discharge nozzle',
    is: 'number',
    dimension: 'diameter',
    range: [3, 5000],
    headerWords: `discharge size, discharge nozzle, outlet, outlet size, DNd, DNm, Druckstutzen, mandata, descarga,
      impulsión, refoulement, recalque`,
    isRating: true,
  },
  type: {
    role: 'type',
    label: 'Type of pump',
    is: 'choice',
    choices: {
      'end-suction': 'close-coupled, monobloc, Normpumpe, Blockpumpe, normalizzata, normalizada, normalisée',
      inline: 'Inlinepumpe, in linea, en línea, en ligne, em linha',
      'split-case':
        'split casing, horizontal split case, double suction, cámara partida, plan de joint, bipartida',
      multistage: 'mehrstufig, multistadio, multietapa, multicelular, multicellulaire, multiestágio',
      vertical: 'vertical turbine, vertikal, verticale',
      submersible:
        'borehole, Tauchpumpe, sommersa, sommergibile, sumergible, immergée, submersível, submersa',
    },
    headerWords: 'Typ, Pumpentyp, Bauart, tipo',
    ofAnyPart: true,
    bearsOnCurves: true,
  },
  impellerType: {
    role: 'impellerType',
    label: 'Impeller type',
    is: 'choice',
    choices: {
      closed: 'enclosed, geschlossen, chiusa, cerrado, fermée, fechado',
      'semi-open': 'halboffen, semiaperta, semiabierto, semi-ouverte, semiaberto',
      open: 'offen, aperta, abierto, ouverte, aberto',
      channel: 'single channel, two channel, Kanalrad, Einkanalrad, monocanale, canal, monocanal',
      vortex: 'free flow, recessed, Freistromrad, vortice',
    },
    headerWords:
      'Laufradtyp, Laufradform, tipo girante, tipo di girante, tipo de impulsor, tipo de rotor, type de roue',
    isRating: true,
    bearsOnCurves: true,
  },
  material: {
    role: 'material',
    label: 'Material',
    is: 'material',
    headerWords: 'casing material, Werkstoff, Gehäusewerkstoff, materiale, matériau, matière',
    ofAnyPart: true,
  },
  maxPressureBar: {
    role: 'maxPressure',
    label: 'Casing rating',
    is: 'number',
    dimension: 'pressure',
    range: [0.1, 1000],
    headerWords: `maximum pressure, max working pressure, pressure rating, MAWP, max Druck, max Betriebsdruck,
      pressione massima, pressione max, presión máxima, pression maximale, pression max, pressão máxima`,
    isRating: true,
    ofAnyPart: true,
    dependsOnMaterial: true,
  },
  minTemperatureC: {
    role: 'minTemperature',
    label: 'Lowest temperature',
    is: 'number',
    dimension: 'temperature',
    range: [-273, 800],
    headerWords: `minimum temperature, min temp, T min, min Temperatur, temperatura minima, temperatura min,
      température minimale, température min`,
    isRating: true,
    ofAnyPart: true,
    dependsOnMaterial: true,
  },
  maxTemperatureC: {
    role: 'maxTemperature',
    label: 'Highest temperature',
    is: 'number',
    dimension: 'temperature',
    range: [-273, 800],
    headerWords: `maximum temperature, max temp, T max, max Temperatur, temperatura massima, temperatura máxima,
      temperatura max, température maximale, température max`,
    isRating: true,
    ofAnyPart: true,
    dependsOnMaterial: true,
  },
  freePassageMm: {
    role: 'freePassage',
    label: 'Free passage',
    is: 'number',
    dimension: 'diameter',
    range: [0, 1000],
    headerWords:
      'solids passage, freier Durchgang, Kugeldurchgang, passaggio libero, paso libre, passage libre, passagem livre',
    isRating: true,
  },
  minFlowM3h: {
    role: 'minFlow',
    label: 'Minimum flow',
    is: 'number',
    dimension: 'flow',
    range: [0, 500_000],
    headerWords: `minimum flow, minimum continuous flow, Q min, Mindestförderstrom, Mindestmenge, portata minima,
      caudal mínimo, débit minimal, débit minimum, vazão mínima`,
    isRating: true,
    ofEachPump: true,
  },
  selfPriming: {
    role: 'selfPriming',
    label: 'Self-priming',
    is: 'flag',
    headerWords: 'selbstansaugend, autoadescante, autocebante, autoaspirante, auto-amorçante, autoescorvante',
  },
  npshBasisPct: {
    role: 'npshBasis',
    label: 'Head drop of NPSHr',
    is: 'number',
    dimension: 'share',
    range: [0, 10],
    headerWords: 'NPSHr basis, NPSH criterion',
  },
  price: {
    role: 'price',
    label: 'Price',
    is: 'number',
    range: [0.01, 1e12],
    headerWords: 'list price, unit price, Preis, Listenpreis, prezzo, precio, prix, preço',
    ofAnyPart: true,
  },
  currency: {
    role: 'currency',
    label: 'Currency',
    is: 'currency',
    headerWords: 'Währung, valuta, moneda, devise, moeda',
    ofAnyPart: true,
  },
  leadTimeWeeks: {
    role: 'leadTime',
    label: 'Lead time',
    is: 'number',
    dimension: 'time',
    range: [0, 520],
    headerWords:
      'delivery time, Lieferzeit, tempo di consegna, plazo de entrega, délai, délai de livraison, prazo de entrega',
    ofAnyPart: true,
  },
  minImpellerMm: {
    role: 'minImpeller',
    label: 'Smallest impeller',
    is: 'number',
    dimension: 'diameter',
    range: [10, 5000],
    headerWords: 'minimum impeller, min trim, minimum trim, min diameter, minimum diameter',
    ofImpeller: true,
  },
  trimmable: {
    role: 'trimmable',
    label: 'Trimmable',
    is: 'flag',
    headerWords: 'can be trimmed, abdrehbar',
    ofImpeller: true,
    bearsOnCurves: true,
  },
  efficiencyIncludesMotor: {
    role: 'efficiencyIncludesMotor',
    label: 'Efficiency includes motor',
    is: 'flag',
    headerWords: 'includes motor',
    bearsOnCurves: true,
  },
  motorEfficiencyPct: {
    role: 'motorEfficiency',
    label: 'Motor efficiency',
    is: 'number',
    dimension: 'share',
    range: [20, 100],
    headerWords:
      'Motorwirkungsgrad, rendimento motore, rendimiento del motor, rendement moteur, rendimento do motor',
    bearsOnCurves: true,
  },
  outerDiameterMm: {
    role: 'outerDiameter',
    label: 'Outer diameter',
    is: 'number',
    dimension: 'diameter',
    range: [10, 5000],
    headerWords:
      'outside diameter, Außendurchmesser, diametro esterno, diámetro exterior, diamètre extérieur, diâmetro externo',
    isRating: true,
    ofAnyPart: true,
  },
  minSubmergenceM: {
    role: 'minSubmergence',
    label: 'Least submergence',
    is: 'number',
    dimension: 'height',
    range: [0, 200],
    headerWords:
      'minimum submergence, submergence, Mindestüberdeckung, sommergenza, sumergencia, submergência',
  },
  synthetic: { role: 'synthetic', label: 'Synthetic', is: 'flag', headerWords: 'synthetisch' },
  estimated: { role: 'estimated', label: 'Estimated', is: 'flag', headerWords: 'geschätzt' },
  materialName: {
    role: 'materialName',
    label: "Material, in the vendor's words",
    is: 'material',
    headerWords: 'casing material name',
    ofAnyPart: true,
    shownAfter: 'material',
  },
  suctionEyes: {
    role: 'suctionEyes',
    label: 'Suction eyes',
    is: 'count',
    choices: { 1: 'single, single suction, einflutig', 2: 'double, double suction, zweiflutig' },
    headerWords: 'eyes, impeller eyes, number of eyes, no of eyes, number of suction eyes',
    isRating: true,
    bearsOnCurves: true,
    shownAfter: 'materialName',
  },
  testGrade: {
    role: 'testGrade',
    label: 'Test grade',
    is: 'choice',
    choices: {
      '1U': 'grade 1U, ISO 9906 1U, ISO 9906 grade 1U, ISO 9906:2012 1U, ISO 9906:2012 grade 1U',
      '1E': 'grade 1E, ISO 9906 1E, ISO 9906 grade 1E, ISO 9906:2012 1E, ISO 9906:2012 grade 1E',
      '1B': 'grade 1B, ISO 9906 1B, ISO 9906 grade 1B, ISO 9906:2012 1B, ISO 9906:2012 grade 1B',
      '2U': 'grade 2U, ISO 9906 2U, ISO 9906 grade 2U, ISO 9906:2012 2U, ISO 9906:2012 grade 2U',
      '2B': 'grade 2B, ISO 9906 2B, ISO 9906 grade 2B, ISO 9906:2012 2B, ISO 9906:2012 grade 2B',
      '3B': 'grade 3B, ISO 9906 3B, ISO 9906 grade 3B, ISO 9906:2012 3B, ISO 9906:2012 grade 3B',
    },
    headerWords: 'acceptance grade, curve tolerance, tolerance grade, Abnahmeklasse',
    isRating: true,
  },
  maxImpellerMm: {
    role: 'maxImpeller',
    label: 'Largest impeller',
    is: 'number',
    dimension: 'diameter',
    range: [10, 5000],
    headerWords: 'maximum impeller, max trim, maximum trim',
    isRating: true,
    ofImpeller: true,
  },
  motorKw: {
    role: 'motorRating',
    label: "Vendor's motor",
    is: 'number',
    dimension: 'power',
    range: [0.01, 100_000],
    headerWords: 'rated motor power, motor rated power, Motornennleistung',
    isRating: true,
    leftOutIfUnclear: true,
  },
} as const satisfies { [Field in AttributeField]: AttributeDescriptor<Required<PumpAttributes>[Field]> };

export type AttributeField = keyof PumpAttributes;
export type AttributeDescriptors = typeof DESCRIPTORS;
export type AttributeRole = AttributeDescriptors[AttributeField]['role'];

export type Attribute = AttributeDescriptor & {
  field: AttributeField;
  role: AttributeRole;
  /** Its column in the canonical file: `maxPressureBar` is `max_pressure_bar`. */
  header: string;
};

export function attributeOf(field: AttributeField): Attribute {
  return {
    ...DESCRIPTORS[field],
    field,
    header: field.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`),
  };
}

/** In the order of the canonical file's columns. */
export const ATTRIBUTES: readonly Attribute[] = (Object.keys(DESCRIPTORS) as AttributeField[]).map(
  attributeOf,
);
