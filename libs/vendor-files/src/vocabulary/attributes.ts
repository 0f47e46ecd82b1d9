import type { ImpellerType, PumpAttributes, PumpType } from '@pumpselect/curves';
import type { ColumnRole } from '../options/mapping';
import { dictionary } from './spelling';

/** One item of a pump's data: a number within `range`, or one of `choices`. */
export interface Attribute {
  role: ColumnRole;
  field: keyof PumpAttributes;
  /** Its column in the canonical file. */
  header: string;
  range?: [lowest: number, highest: number];
  choices?: Map<string, string | boolean>;
}

export const PUMP_TYPE_NAMES = dictionary<PumpType>({
  'end-suction': 'close-coupled, monobloc, Normpumpe, Blockpumpe, normalizzata, normalizada, normalisée',
  inline: 'Inlinepumpe, in linea, en línea, en ligne, em linha',
  'split-case':
    'split casing, horizontal split case, double suction, cámara partida, plan de joint, bipartida',
  multistage: 'mehrstufig, multistadio, multietapa, multicelular, multicellulaire, multiestágio',
  vertical: 'vertical turbine, vertikal, verticale',
  submersible: 'borehole, Tauchpumpe, sommersa, sommergibile, sumergible, immergée, submersível, submersa',
});

const IMPELLER_TYPE_NAMES = dictionary<ImpellerType>({
  closed: 'enclosed, geschlossen, chiusa, cerrado, fermée, fechado',
  'semi-open': 'halboffen, semiaperta, semiabierto, semi-ouverte, semiaberto',
  open: 'offen, aperta, abierto, ouverte, aberto',
  channel: 'single channel, two channel, Kanalrad, Einkanalrad, monocanale, canal, monocanal',
  vortex: 'free flow, recessed, Freistromrad, vortice',
});

const MATERIAL_NAMES = dictionary({
  'cast-iron': `grey iron, gray iron, grey cast iron, CI, GG25, EN-GJL-250, Grauguss, Gusseisen, ghisa, fundición,
    hierro fundido, fonte, ferro fundido`,
  'ductile-iron':
    'nodular iron, GGG40, Sphäroguss, ghisa sferoidale, fundición dúctil, fonte ductile, ferro nodular',
  'carbon-steel':
    'cast steel, WCB, Stahlguss, acciaio al carbonio, acero al carbono, acier au carbone, aço carbono',
  bronze: 'bronzo, bronce',
  'stainless-steel': `stainless, SS, SS304, SS316, AISI 304, AISI 316, AISI 316L, 316L, CF8M, inox, Edelstahl,
    acciaio inox, acero inoxidable, acier inoxydable, aço inox, aço inoxidável`,
  duplex: 'super duplex, duplex stainless steel',
  plastic: 'PP, PVC, PVDF, polypropylene, Kunststoff, plastica, plástico, plastique',
});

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

/** In the order of the canonical file's columns. */
export const ATTRIBUTES: Attribute[] = [
  { role: 'suction', field: 'suctionMm', header: 'suction_mm', range: [3, 5000] },
  { role: 'discharge', field: 'dischargeMm', header: 'discharge_mm', range: [3, 5000] },
  { role: 'type', field: 'type', header: 'type', choices: PUMP_TYPE_NAMES },
  { role: 'impellerType', field: 'impellerType', header: 'impeller_type', choices: IMPELLER_TYPE_NAMES },
  { role: 'material', field: 'material', header: 'material', choices: MATERIAL_NAMES },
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
];
