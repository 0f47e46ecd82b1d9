// The materials of a pump's casing, and the names that the trade gives them.

export const MATERIALS = [
  'cast-iron',
  'ductile-iron',
  'carbon-steel',
  'bronze',
  'stainless-steel',
  'duplex',
  'plastic',
  'chrome-steel',
  'alloy-20',
  'nickel-alloy',
  'titanium',
  'fluoropolymer-lined',
] as const;
export type Material = (typeof MATERIALS)[number];

/** What a name says of a material. */
export interface MaterialReading {
  material: Material;
  /** Which kind of `material`, where the name says: `316`, `super duplex`, `PVDF` or a class such as `S-6`. */
  grade?: string;
}

/** Names of stainless steel that give no grade. Beside a name such as `duplex` or `410`, they add nothing. */
const ANY_STAINLESS = `stainless, stainless steel, SS, SST, inox, Edelstahl, acciaio inox, acciaio inossidabile,
  acero inoxidable, acier inoxydable, aço inox, aço inoxidável`;

const FLUOROPOLYMERS = ['PFA', 'PTFE', 'FEP', 'ETFE', 'Teflon', 'fluoropolymer'];
const LININGS = FLUOROPOLYMERS.flatMap((name) => [`${name} lined`, `${name} lining`, `lined ${name}`]);

/** An API 610 class stands for the material of its casing. */
const NAMES: [material: Material, grade: string | undefined, names: string][] = [
  [
    'cast-iron',
    undefined,
    `grey iron, gray iron, grey cast iron, gray cast iron, CI, GG20, GG25, GG30, GJL, GJL-200, GJL-250, GJL-300,
      JL1030, JL1040, 0.6025, 5.1301, A48, A278, FG200, FG260,
      G20, G25, FC200, FC250, HT200, HT250, Grauguss, Gusseisen, ghisa, fundición,
      hierro fundido, fonte, ferro fundido, I-1, I-2`,
  ],
  [
    'ductile-iron',
    undefined,
    `ductile cast iron, nodular iron, nodular cast iron, SG iron, GGG40, GGG40.3, GGG50, GJS, GJS-400, GJS-400-15,
      GJS-400-18, GJS-400-18-LT, GJS-500-7, GJS-500, JS1025, JS1030, A395, A536, 60-40-18, 65-45-12, DI, fonte GS,
      Sphäroguss, ghisa sferoidale,
      fundición dúctil, fonte ductile, ferro nodular`,
  ],
  [
    'carbon-steel',
    undefined,
    `cast steel, CS, WCB, WCC, LCB, LCC, LC2, LT, LTCS, A216, GP240GH, GS-C25, 1.0619, Stahlguss, acciaio al carbonio,
      acero al carbono, acier au carbone, aço carbono`,
  ],
  ...['S-1', 'S-3', 'S-4', 'S-5', 'S-6', 'S-8', 'S-9'].map((name): [Material, string, string] => [
    'carbon-steel',
    name,
    name,
  ]),
  ['bronze', undefined, 'bronzo, bronce, tin bronze, gunmetal, Rotguss, CuSn10, CC480K'],
  [
    'bronze',
    'aluminium bronze',
    'aluminum bronze, nickel aluminium bronze, nickel aluminum bronze, NAB, C95800, CC333G',
  ],
  ['stainless-steel', undefined, 'austenitic, austenitic stainless steel, 300 series'],
  [
    'stainless-steel',
    '304',
    '304L, V2A, X5CrNi18-10, GX5CrNi19-10, CF8, CF3, 1.4301, 1.4306, 1.4307, 1.4308, SCS13, A-7',
  ],
  [
    'stainless-steel',
    '316',
    '316L, 316Ti, V4A, X5CrNiMo17-12-2, X2CrNiMo17-12-2, GX5CrNiMo19-11-2, CF8M, CF3M, 1.4401, 1.4404, 1.4408, 1.4409, 1.4571, 1.4581, SCS14, A-8',
  ],
  ['stainless-steel', '317', '317L, CG8M, CG3M'],
  ['stainless-steel', '6Mo', '254 SMO, CK3MCuN, S31254, 1.4547'],
  ['stainless-steel', '904L', '1.4539, N08904'],
  ['duplex', undefined, '2205, CD4MCu, CD4MCuN, CD3MN, 1.4462, 1.4470, 1.4517, S31803, S32205, 1B, 4A, D-1'],
  [
    'duplex',
    'super duplex',
    '2507, CE3MN, CD3MWCuN, Zeron 100, 1.4410, 1.4469, 1.4501, S32750, S32760, 5A, 6A, D-2',
  ],
  ['chrome-steel', undefined, 'chromium steel, 12 Cr, 13 Cr, 410, 420, CA6NM, CA15, 1.4008, 1.4317, C-6'],
  ['alloy-20', undefined, 'Carpenter 20, CN7M, N08020, 2.4660'],
  ['nickel-alloy', 'alloy B', 'Hastelloy B, Hastelloy B-2, Hastelloy B-3, N7M, N12MV'],
  [
    'nickel-alloy',
    'alloy C',
    'Hastelloy C, Hastelloy C-276, Hastelloy C-22, alloy C-276, C-276, CW2M, CW12MW',
  ],
  ['nickel-alloy', 'alloy 400', 'Monel, Monel 400, M35-1'],
  ['nickel-alloy', undefined, 'Hastelloy, Inconel, Inconel 625, alloy 625'],
  ['titanium', undefined, 'Ti, Titan, titanio, titane, 3.7035'],
  ['plastic', undefined, 'Kunststoff, plastica, plástico, plastique'],
  ['plastic', 'PP', 'polypropylene'],
  ['plastic', 'PE', 'polyethylene, HDPE, UHMWPE'],
  ['plastic', 'PVC', 'PVC-U'],
  ['plastic', 'CPVC', 'PVC-C'],
  ['plastic', 'PVDF', 'Kynar'],
  ['fluoropolymer-lined', undefined, LININGS.join()],
];

/** Words that may stand around a name without changing it. */
const FILLERS = new Set(
  `astm aisi sae uns din en jis sus api610 a351 a352 a743 a744 a890 a995 grade gr type class cl casing cast steel
  with`.split(/\s+/),
);

/** `EN-GJL-250` is `en`, `gjl`, `250`, and so is `ENGJL 250` but for the first gap. */
function wordsOf(text: string): string[] {
  const plain = text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return plain.match(/\p{L}+|\p{N}+/gu) ?? [];
}

const keysOf = (names: string): string[] => names.split(',').map((name) => wordsOf(name).join(''));

const UNGRADED_STAINLESS: MaterialReading = { material: 'stainless-steel' };

const READINGS = new Map<string, MaterialReading>([
  ...MATERIALS.map((material): [string, MaterialReading] => [wordsOf(material).join(''), { material }]),
  ...NAMES.flatMap(([material, grade, names]) =>
    keysOf(grade ? `${grade}, ${names}` : names).map((key): [string, MaterialReading] => [
      key,
      { material, ...(grade && { grade }) },
    ]),
  ),
  ...keysOf(ANY_STAINLESS).map((key): [string, MaterialReading] => [key, UNGRADED_STAINLESS]),
]);

const MOST_WORDS_IN_A_NAME = 8;

/** The names in a text, each as long as it can be, and whether it has other words. */
function namesIn(text: string): { found: MaterialReading[]; hasOtherWords: boolean } {
  // "Cast steel 1.4408" is a stainless steel, though "cast steel" alone is a carbon steel.
  const plain = text
    .replace(/\blined\s+with\b/i, 'lined')
    .replace(/\b(PFA|PTFE|FEP|ETFE)\s*(\/|or)\s*(?=PFA|PTFE|FEP|ETFE)/gi, '')
    .replace(/cast steel(?=\W+1\.4)/i, '')
    .replace(/(?<=A ?48)\W*(class|cl)?\W*\d\d[A-C]?\b/i, '')
    .replace(/(?<=\b(titanium|Ti))\W*(grade|gr)\W*\d+/i, '')
    .replace(/^\s*EN(?=GJ)/i, '');
  const words = wordsOf(plain);
  const found: MaterialReading[] = [];
  let hasOtherWords = false;
  for (let at = 0; at < words.length;) {
    let length = Math.min(MOST_WORDS_IN_A_NAME, words.length - at);
    const key = (): string => words.slice(at, at + length).join('');
    while (length > 0 && !READINGS.has(key()) && !FILLERS.has(key())) length--;
    hasOtherWords ||= length === 0;
    const reading = READINGS.get(key());
    if (reading) found.push(reading);
    at += length || 1;
  }
  return { found, hasOtherWords };
}

/**
 * The material that a text names, such as `ASTM A351 CF8M` or `ductile iron lined with PFA`. Undefined where it names
 * none or several (`cast iron / bronze`), or has a word that could change its meaning (`316 coated`).
 */
export function readMaterial(text: string): MaterialReading | undefined {
  const { found: all, hasOtherWords } = namesIn(text);
  if (hasOtherWords) return undefined;
  const lining = all.find(({ material }) => material === 'fluoropolymer-lined');
  // A lining covers whatever it is on, unless the two are alternatives.
  if (lining) return all.length > 1 && text.includes('/') ? undefined : lining;
  const isStainless = all.some(({ material }) => ['duplex', 'chrome-steel', 'alloy-20'].includes(material));
  const names = isStainless ? all.filter((name) => name !== UNGRADED_STAINLESS) : all;
  const [first] = names;
  if (!first || names.some(({ material }) => material !== first.material)) return undefined;
  const grades = new Set(names.flatMap(({ grade }) => grade ?? []));
  return { material: first.material, ...(grades.size === 1 && { grade: [...grades][0] }) };
}

/** Every material that a text mentions, where it does not plainly name one: the casing may be any of them. */
export function materialsMentioned(text: string): MaterialReading[] {
  return namesIn(text).found;
}

/** A pump's material, with the grade that the vendor's own words give. */
export function materialOf(pump: {
  material?: Material;
  materialName?: string;
}): MaterialReading | undefined {
  const { material, materialName } = pump;
  const named = materialName === undefined ? undefined : readMaterial(materialName);
  return material && (named?.material === material ? named : { material });
}

/** `stainless steel (CF8M)`, or the vendor's words alone where they say as much. */
export function describeMaterial(material: Material, materialName?: string): string {
  const words = material.replace('-', ' ');
  if (!materialName) return words;
  return wordsOf(materialName).join(' ').includes(words) ? materialName : `${words} (${materialName})`;
}
