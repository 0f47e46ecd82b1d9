// What a liquid's name says of its chemistry.

/** The liquids that the table of materials knows. `caustic` is sodium or potassium hydroxide. */
export type Chemical =
  'seawater' | 'brine' | 'hydrochloric-acid' | 'sulfuric-acid' | 'nitric-acid' | 'caustic';

export interface Chemistry {
  /** Null for any other liquid. */
  chemical: Chemical | null;
  /** The name is that of the chemical alone. "Spent caustic" and "HCl + toluene" hold more than the table knows. */
  isPure: boolean;
  /** By mass. Null where it is not stated. */
  concentrationPct: number | null;
}

export const UNKNOWN_CHEMISTRY: Readonly<Chemistry> = {
  chemical: null,
  isPure: false,
  concentrationPct: null,
};

/** Matches any of the patterns as whole words of a plain name. A concentration may follow with no gap: `HCl32`. */
const anyOf = (patterns: string): RegExp =>
  new RegExp(`\\b(${patterns.split(/,\s*/).join('|')})(?=\\d*\\b)`, 'g');

/** The most aggressive first, since a mixture is judged by the first that it names. */
const NAMES: [Chemical, RegExp][] = [
  [
    'hydrochloric-acid',
    anyOf(`(hydrochloric|chlorhydric|muriatic)( acid)?, hcl, hydrogen chloride, salzsaure, acido (cloridrico|clorhidrico|muriatico),
      acide chlorhydrique`),
  ],
  [
    'sulfuric-acid',
    anyOf('sul(f|ph)uric( acid)?, h2so4, schwefelsaure, acido (solforico|sulfurico), acide sulfurique'),
  ],
  ['nitric-acid', anyOf('nitric( acid)?, hno3, salpetersaure, acido nitrico, acide nitrique')],
  [
    'caustic',
    anyOf(`caustic( soda| potash)?( lye)?, (sodium|potassium) hydroxide, naoh, koh, (natron|kali)lauge,
      so[ds]a caustica, soude( caustique)?`),
  ],
  ['seawater', anyOf('(sea|ocean) ?water, meerwasser, seewasser, acqua di mare, agua d[eo] mar, eau de mer')],
  ['brine', anyOf('((sodium chloride|nacl) )?brine, sodium chloride, nacl, salt ?water')],
];

/** Any other acid, alkali or brine. */
const CORROSIVE =
  anyOf(`acid(s|ic|ified|o|e)?(?! free), \\w*saure, oleum, aqua regia, vinegar, hf, hbr, h3po4, hcooh,
  ch3cooh, (phosphoric|acetic|formic|citric|hydrofluoric|chromic), pickl(e|ing) (liquor|solution|bath), alkali(s|ne)?,
  \\w*hydroxide, lye, \\w*lauge, (aqueous ammonia|ammonia (water|solution|[1-4]?\\d\\b)|aqua ammonia|nh4oh), soda ash, potash, na2co3, k2co3,
  (sodium|potassium) carbonate, (milk of lime|lime (milk|slurry)), (white|green|black) liquor, \\w*hypochlorite,
  bleach, naocl, naclo, brines, brackish, saline, salty, salt solution, salmuera, salamoia, salmoura, saumure, (kuhl|salz)?sole,
  (calcium|magnesium|potassium|lithium|ammonium|zinc|ferric|ferrous|iron( i+)?|(poly ?)?alumini?um) chloride,
  cacl2, mgcl2, kcl, fecl[23]`);

const FLAMMABLE =
  anyOf(`gasoline, petrol, benzin, naphtha, kerosene, jet( a| fuel), fuel, diesel, crude, lpg, lng, ngl,
  hydrocarbons?, (eth|prop|but|pent|hex|hept|oct)(ane|ene|ylene)(?! glycol), benzene, xylenes?, toluene, styrene, acetone,
  solvent, alcohol, (meth|eth|(iso)?prop|but)anol`);

/** Words that say how strong a solution is, and nothing more. */
const STRENGTH = anyOf(
  '\\d+, wt, w, by, weight, mass, pct, percent, solution, aq, aqueous, dilute, conc, concentrated',
);

function plain(name: string): string {
  const letters = name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return letters.replace(/[^a-z0-9]+/g, ' ').trim();
}

/** The one share that a name gives, as in `Caustic soda 50 wt%`. Of a range or of several, the highest. */
function concentrationIn(name: string): number | null {
  const shares = [...name.matchAll(/(?<![\d.,])(\d{1,3}(?:[.,]\d+)?)\s*(?:wt\.?[ -]?)?%/gi)];
  return shares.length > 0 ? Math.max(...shares.map(([, share]) => Number(share!.replace(',', '.')))) : null;
}

export function chemistryOf(name: string, concentrationPct?: number): Chemistry {
  const words = plain(name);
  const [chemical = null, pattern] = NAMES.find(([, names]) => words.match(names)) ?? [];
  return {
    chemical,
    isPure: pattern !== undefined && words.replace(pattern, '').replace(STRENGTH, '').trim() === '',
    concentrationPct: concentrationPct ?? concentrationIn(name),
  };
}

/** Whether a name is that of an acid, an alkali or a brine. */
export function soundsCorrosive(name: string): boolean {
  return chemistryOf(name).chemical !== null || plain(name).match(CORROSIVE) !== null;
}

/** Whether a name is that of a fuel or a common solvent. */
export function soundsFlammable(name: string): boolean {
  return plain(name).match(FLAMMABLE) !== null;
}
