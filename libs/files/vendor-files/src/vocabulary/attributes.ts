import {
  type ImpellerType,
  nameKey,
  type PumpAttributes,
  type PumpType,
  readMaterial,
} from '@pumpselect/curves';
import type { ColumnRole } from './column-role';
import { dictionary, spellingKey } from './spelling';

/** One item of a pump's data: a number within `range`, one of `choices`, or else words for the material. */
export interface Attribute {
  role: ColumnRole;
  field: keyof PumpAttributes;
  /** Its column in the canonical file. */
  header: string;
  range?: [lowest: number, highest: number];
  choices?: Map<string, string | number | boolean>;
}

const PUMP_TYPE_NAMES = dictionary<PumpType>({
  'end-suction': 'close-coupled, monobloc, Normpumpe, Blockpumpe, normalizzata, normalizada, normalisée',
  inline: 'Inlinepumpe, in linea, en línea, en ligne, em linha',
  'split-case':
    'split casing, horizontal split case, double suction, cámara partida, plan de joint, bipartida',
  multistage: 'mehrstufig, multistadio, multietapa, multicelular, multicellulaire, multiestágio',
  vertical: 'vertical turbine, vertikal, verticale',
  submersible: 'borehole, Tauchpumpe, sommersa, sommergibile, sumergible, immergée, submersível, submersa',
});

/** Whether what is given as a type is a kind of pump, such as `inline` or API 610's `OH2`, rather than a model. */
export function namesAKind(type: string): boolean {
  return (
    PUMP_TYPE_NAMES.has(spellingKey(type)) || /^(?:API ?610\W*)?(?:OH|BB|VS)-?[1-7](?![-/.]?\w)/i.test(type)
  );
}

export const IMPELLER_TYPE_NAMES = dictionary<ImpellerType>({
  closed: 'enclosed, geschlossen, chiusa, cerrado, fermée, fechado',
  'semi-open': 'halboffen, semiaperta, semiabierto, semi-ouverte, semiaberto',
  open: 'offen, aperta, abierto, ouverte, aberto',
  channel: 'single channel, two channel, Kanalrad, Einkanalrad, monocanale, canal, monocanal',
  vortex: 'free flow, recessed, Freistromrad, vortice',
});

const EYES = new Map(
  [
    ...dictionary({ '1': 'single, single suction, einflutig', '2': 'double, double suction, zweiflutig' }),
  ].map(([key, eyes]) => [key, Number(eyes)]),
);

const YES_OR_NO = new Map(
  [
    ...dictionary({
      yes: 'y, true, 1, ja, wahr, sì, vero, verdadero, oui, vrai, sim, verdadeiro',
      no: 'n, false, 0, nein, falsch, falso, non, faux, não',
    }),
  ].map(([key, answer]) => [key, answer === 'yes']),
);

export const CURRENCIES = new Map(
  Intl.supportedValuesOf('currency').map((code) => [code.toLowerCase(), code]),
);

/** The `$` of `Price ($)` or the `R$` of `R$ 900`. `€` and `£` are read as currencies. */
export function currencySignIn(text: string): string | undefined {
  return /[A-Z]{0,2}(?![€£])\p{Sc}/u.exec(text)?.[0];
}

export function isSignOf(currency: string, sign: string): boolean {
  const format = new Intl.NumberFormat('en', {
    style: 'currency',
    currency,
    currencyDisplay: 'narrowSymbol',
  });
  const own = format.formatToParts(1).find(({ type }) => type === 'currency')?.value;
  return sign === own || sign === `${currency.slice(0, 2)}${own}`;
}

export function namesDoubleSuction(type: string): boolean {
  return spellingKey(type) === spellingKey('double suction');
}

/** In the order of the canonical file's columns. */
export const ATTRIBUTES: Attribute[] = [
  { role: 'suction', field: 'suctionMm', header: 'suction_mm', range: [3, 5000] },
  { role: 'discharge', field: 'dischargeMm', header: 'discharge_mm', range: [3, 5000] },
  { role: 'type', field: 'type', header: 'type', choices: PUMP_TYPE_NAMES },
  { role: 'impellerType', field: 'impellerType', header: 'impeller_type', choices: IMPELLER_TYPE_NAMES },
  { role: 'material', field: 'material', header: 'material' },
  { role: 'maxPressure', field: 'maxPressureBar', header: 'max_pressure_bar', range: [0.1, 1000] },
  { role: 'minTemperature', field: 'minTemperatureC', header: 'min_temperature_c', range: [-273, 800] },
  { role: 'maxTemperature', field: 'maxTemperatureC', header: 'max_temperature_c', range: [-273, 800] },
  { role: 'freePassage', field: 'freePassageMm', header: 'free_passage_mm', range: [0, 1000] },
  { role: 'minFlow', field: 'minFlowM3h', header: 'min_flow_m3h', range: [0, 500_000] },
  { role: 'selfPriming', field: 'selfPriming', header: 'self_priming', choices: YES_OR_NO },
  { role: 'npshBasis', field: 'npshBasisPct', header: 'npsh_basis_pct', range: [0, 10] },
  { role: 'price', field: 'price', header: 'price', range: [0.01, 1e12] },
  { role: 'currency', field: 'currency', header: 'currency', choices: CURRENCIES },
  { role: 'leadTime', field: 'leadTimeWeeks', header: 'lead_time_weeks', range: [0, 520] },
  { role: 'minImpeller', field: 'minImpellerMm', header: 'min_impeller_mm', range: [10, 5000] },
  { role: 'trimmable', field: 'trimmable', header: 'trimmable', choices: YES_OR_NO },
  {
    role: 'efficiencyIncludesMotor',
    field: 'efficiencyIncludesMotor',
    header: 'efficiency_includes_motor',
    choices: YES_OR_NO,
  },
  { role: 'motorEfficiency', field: 'motorEfficiencyPct', header: 'motor_efficiency_pct', range: [20, 100] },
  { role: 'outerDiameter', field: 'outerDiameterMm', header: 'outer_diameter_mm', range: [10, 5000] },
  { role: 'minSubmergence', field: 'minSubmergenceM', header: 'min_submergence_m', range: [0, 200] },
  { role: 'synthetic', field: 'synthetic', header: 'synthetic', choices: YES_OR_NO },
  { role: 'estimated', field: 'estimated', header: 'estimated', choices: YES_OR_NO },
  { role: 'materialName', field: 'materialName', header: 'material_name' },
  { role: 'suctionEyes', field: 'suctionEyes', header: 'suction_eyes', choices: EYES },
];

/** `GG25` and `EN-GJL-250`; but not `304` and `316`. */
export function isSameMaterial(one: string, other: string): boolean {
  const [a, b] = [one, other].map((name) => JSON.stringify(readMaterial(name) ?? nameKey(name)));
  return a === b;
}

export function headerOfField(field: keyof PumpAttributes): string {
  return ATTRIBUTES.find((attribute) => attribute.field === field)!.header;
}
