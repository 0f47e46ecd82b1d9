import fc from 'fast-check';
import iconv from 'iconv-lite';
import {
  ACME,
  csv,
  file,
  FLOWS,
  MODELS,
  pumpsOf,
  pumpsWith,
  ROLES,
  toFourDigits,
  TRIMS,
  trimsOf,
  workbook,
  zip,
} from '../vendor-files.fixture';

const LANGUAGES = [
  ['Vendor', 'Model', 'Speed', 'Impeller diameter', 'Flow', 'Head', 'Efficiency', 'Shaft power', 'NPSHr'],
  [
    'Hersteller',
    'Modell',
    'Drehzahl',
    'Laufraddurchmesser',
    'Förderstrom Q',
    'Förderhöhe H',
    'Wirkungsgrad',
    'Leistung P2',
    'NPSH',
  ],
  [
    'Costruttore',
    'Modello',
    'Velocità',
    'Diametro girante',
    'Portata',
    'Prevalenza',
    'Rendimento',
    'Potenza assorbita',
    'NPSH',
  ],
  [
    'Fabricante',
    'Modelo',
    'Velocidad',
    'Diámetro del impulsor',
    'Caudal',
    'Altura',
    'Rendimiento',
    'Potencia',
    'NPSH requerido',
  ],
  [
    'Fabricant',
    'Modèle',
    'Vitesse',
    'Diamètre de roue',
    'Débit',
    'Hauteur',
    'Rendement',
    'Puissance',
    'NPSH requis',
  ],
  [
    'Fabricante',
    'Modelo',
    'Rotação',
    'Diâmetro do rotor',
    'Vazão',
    'Altura manométrica',
    'Eficiência',
    'Potência',
    'NPSHr',
  ],
].map(([vendor, model, speed, impeller, flow, head, efficiency, power, npshr]) => ({
  vendor,
  model,
  speed,
  impeller,
  flow,
  head,
  efficiency,
  power,
  npshr,
}));

/** How many of each make one of the canonical unit (NIST SP 811; pressures for water of 998.2 kg/m³). */
const UNITS = {
  flow: {
    'm³/h': 1,
    'l/s': 0.2777778,
    'l/min': 16.66667,
    'm³/s': 0.0002777778,
    'US gpm': 4.402868,
    'imp gpm': 3.666154,
  },
  head: { m: 1, ft: 3.28084, bar: 0.09788998, kPa: 9.788998, psi: 1.419774 },
  efficiency: { '%': 1, fraction: 0.01 },
  power: { kW: 1, W: 1000, hp: 1.341022, cv: 1.359622 },
  npshr: { m: 1, ft: 3.28084 },
  impeller: { mm: 1, in: 0.03937008 },
};

/** Each gives its sheets, or its files, by name. `h` writes a header, and `n` a number in the chosen unit. */
const LAYOUTS = {
  long: ({ h, n, words }) => ({
    Curves: [
      [words.vendor, words.model, words.speed, h('impeller'), 'quantity', h('flow'), 'value'],
      ...TRIMS.flatMap((t) =>
        ROLES.flatMap((role) =>
          FLOWS.map((q, i) => [
            'Acme',
            t.model,
            2900,
            n('impeller', t.mm),
            h(role),
            n('flow', q),
            n(role, t[role][i]),
          ]),
        ),
      ),
    ],
  }),
  'columns, with a row of units and each model written once': ({ n, words, units }) => ({
    Curves: [
      [`${words.vendor}: Acme`],
      [`${words.speed}: 2900 rpm`],
      [],
      [words.model, ...['impeller', 'flow', ...ROLES].map((role) => words[role])],
      ['', ...['impeller', 'flow', ...ROLES].map((role) => units[role])],
      ...TRIMS.flatMap((t, at) =>
        FLOWS.map((q, i) => [
          i || at % 2 ? '' : t.model,
          i ? '' : n('impeller', t.mm),
          n('flow', q),
          ...ROLES.map((role) => n(role, t[role][i])),
        ]),
      ),
    ],
  }),
  'a block for each impeller': (style) => ({
    Curves: [
      [style.words.vendor, 'Acme'],
      ...TRIMS.flatMap((t) => [
        [],
        [style.words.model, t.model],
        [style.words.speed, 2900],
        [style.h('impeller'), style.n('impeller', t.mm)],
        ...columnsOf(t, style),
      ]),
    ],
  }),
  'a sheet for each pump': (style) =>
    Object.fromEntries(
      MODELS.map((model) => [
        model,
        trimsOf(model).flatMap((t) => [
          [`Ø ${style.n('impeller', t.mm)} ${style.units.impeller}`],
          ...columnsOf(t, style),
          [],
        ]),
      ]),
    ),
  'a sheet for each quantity': ({ h, n, words }) =>
    Object.fromEntries(
      ROLES.map((role) => [
        words[role],
        [
          [words.model, h('impeller'), h('flow'), h(role)],
          ...TRIMS.flatMap((t) =>
            FLOWS.map((q, i) => [t.model, n('impeller', t.mm), n('flow', q), n(role, t[role][i])]),
          ),
        ],
      ]),
    ),
  'a block for each quantity, with a column for each impeller': ({ h, n, words, units }) => ({
    Curves: MODELS.flatMap((model) => [
      [`${words.model}: ${model}`],
      ...ROLES.flatMap((role) => [
        [h(role)],
        [h('flow'), ...trimsOf(model).map((t) => `${n('impeller', t.mm)} ${units.impeller}`)],
        ...FLOWS.map((q, i) => [n('flow', q), ...trimsOf(model).map((t) => n(role, t[role][i]))]),
        [],
      ]),
    ]),
  }),
  'a pair of columns for each curve': ({ h, n, units }) => ({
    Curves: [
      TRIMS.flatMap((t) => ROLES.flatMap(() => [`${t.model} Ø${n('impeller', t.mm)} ${units.impeller}`, ''])),
      TRIMS.flatMap(() => ROLES.flatMap((role) => [h('flow'), h(role)])),
      ...FLOWS.map((q, i) =>
        TRIMS.flatMap((t) => ROLES.flatMap((role) => [n('flow', q), n(role, t[role][i])])),
      ),
    ],
  }),
  'a selection table': ({ h, n, words }) => ({
    Curves: [
      [words.model, h('impeller'), h('flow'), ...FLOWS.map((q) => n('flow', q))],
      ...TRIMS.flatMap((t) =>
        ROLES.map((role) => [
          t.model,
          n('impeller', t.mm),
          h(role),
          ...t[role].map((value) => n(role, value)),
        ]),
      ),
    ],
  }),
};

function columnsOf(trim, { h, n }) {
  return [
    ['flow', ...ROLES].map(h),
    ...FLOWS.map((q, i) => [n('flow', q), ...ROLES.map((role) => n(role, trim[role][i]))]),
  ];
}

const asText = (sheets, locale, encoding) =>
  Object.entries(sheets).map(([name, rows]) =>
    file(`${name}.csv`, iconv.encode(csv(rows, locale), encoding, { addBOM: true })),
  );

const FORMATS = [
  (sheets) => workbook(sheets),
  (sheets) => asText(sheets, {}, 'utf8'),
  (sheets) => asText(sheets, { separator: ';', mark: ',' }, 'windows-1252'),
  (sheets) => asText(sheets, { separator: ',', mark: ',' }, 'utf8'),
  (sheets) => asText(sheets, { separator: '\t', mark: ',' }, 'utf-16le'),
  (sheets) => zip(asText(sheets, { separator: '|' }, 'utf8')),
  (sheets) => Object.entries(sheets).map(([name, rows]) => file(`${name}.json`, JSON.stringify(rows))),
];

const styles = fc.record({
  words: fc.constantFrom(...LANGUAGES),
  units: fc.record(
    Object.fromEntries(
      Object.entries(UNITS).map(([role, units]) => [role, fc.constantFrom(...Object.keys(units))]),
    ),
  ),
  header: fc.constantFrom('N (U)', 'N [U]', 'N U', 'N in U', 'N / U'),
  letters: fc.constantFrom('toString', 'toUpperCase', 'toLowerCase'),
  format: fc.nat(FORMATS.length - 1),
});

describe('one catalog in every format, language and unit', () => {
  it.each(Object.keys(LAYOUTS))('gives the same pumps as %s', async (layout) => {
    const same = async ({ words, units, header, letters, format }) => {
      const h = (role) =>
        header.replace(/N(.*)U/, (_, between) => words[role] + between + units[role])[letters]();
      const n = (role, value) => Number((value * UNITS[role][units[role]]).toPrecision(7));
      const files = await FORMATS[format](LAYOUTS[layout]({ words, units, h, n }));
      expect(toFourDigits(await pumpsOf(files, ACME))).toEqual(pumpsWith());
    };
    await fc.assert(fc.asyncProperty(styles, same), { seed: 1, numRuns: 40 });
  });
});
