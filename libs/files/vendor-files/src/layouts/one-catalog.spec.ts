import fc from 'fast-check';
import iconv from 'iconv-lite';
import { ACME, csv, file, pumpsOf, pumpsWith, toFourDigits, workbook, zip } from '../vendor-files.fixture';
import { LAYOUTS } from './layouts.fixture';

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
