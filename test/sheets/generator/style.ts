import { type Font, isEmbedded } from './fonts';
import { layoutsFor } from './layouts';
import type { Random } from './random';
import { LANGUAGES } from './words';

const VENDORS = ['Brennock', 'Velmora', 'Tarvik', 'Ostrella', 'Quillon', 'Marnhold', 'Ardelys', 'Zembra'];
const SERIES = ['NKX', 'TRV', 'BHM', 'KDE', 'Ventra', 'RMA', 'Halka', 'EPX'];
const FONT_CHOICES: Font[] = [
  'Helvetica',
  'Helvetica',
  'Helvetica',
  'Helvetica',
  'Times',
  'Times',
  'Courier',
  'DejaVuSans',
  'DejaVuSansCondensed',
  'DejaVuSansCondensed',
  'DejaVuSerif',
  'DejaVuSansMono',
];

/** A maker's habits, which hold for every page of a file. */
export type Style = ReturnType<typeof chooseStyle>;

export function chooseStyle(random: Random, isPicture: boolean) {
  const content = chooseContent(random);
  const locale = chooseLocale(random);
  const font = random.pick(isPicture ? FONT_CHOICES.filter(isEmbedded) : FONT_CHOICES);
  return {
    ...content,
    ...locale,
    ...chooseAxes(random, content.layout),
    ...chooseLines(random, content.family === 'single'),
    speedRpm: random.pick(
      locale.hertz === 60 ? [1180, 1750, 1770, 3500, 3550] : [970, 1450, 1480, 2900, 2950],
    ),
    landscape: random.chance(0.3),
    titleBlock: random.pick(['cells', 'lines', 'heading']),
    font,
    // Embedding a face takes longer than all the rest of a PDF, so few have two.
    usesBold: isPicture || !isEmbedded(font) || random.chance(0.2),
    fontSize: random.pick(isPicture ? [8, 9, 10] : [6.5, 7, 8, 9]),
    raisedCube: random.chance(0.3),
    pageBorder: random.chance(0.3),
  };
}

function chooseContent(random: Random) {
  const family = random.pick([
    'single',
    'single',
    'single',
    'trims',
    'trims',
    'trims',
    'models',
    'stages',
    'speeds',
  ]);
  const contours = family === 'trims' && random.chance(0.5);
  const layout = random.pick(layoutsFor(family, contours));
  return {
    vendor: random.pick(VENDORS),
    series: random.pick(SERIES),
    family,
    members: family === 'single' ? 1 : random.integer(contours ? 3 : 2, layout.includes('E') ? 4 : 5),
    layout,
    contours,
    contourPercent: contours && random.chance(0.6),
    /** One NPSHr curve for each trim or model, not one for all. */
    ownNpshr:
      family === 'speeds' ||
      (['trims', 'models'].includes(family) && !/\wN/.test(layout) && random.chance(0.3)),
    /** Each number of stages has a model's name, and a table gives its stages. */
    stageTable: family === 'stages' && random.chance(0.5),
    inputPower: family === 'single' && layout.includes('P') && random.chance(0.35),
    dutyPoint: !contours && random.chance(family === 'single' ? 0.4 : 0.1),
    speedPrinted: family === 'speeds' || random.chance(0.88),
    impellerPrinted: (family === 'single' || family === 'speeds') && random.chance(0.7),
    chartPages: random.chance(0.1) ? random.integer(2, 3) : 1,
    cover: random.chance(0.06),
  };
}

function chooseLocale(random: Random) {
  const isUs = random.chance(0.2);
  const language = isUs ? 'en' : random.pick(LANGUAGES);
  const flowUnit = isUs ? 'gpm' : random.pick(['m³/h', 'm³/h', 'm³/h', 'l/s', 'l/min']);
  const horsepower = ['es', 'pt', 'it'].includes(language) ? 'cv' : 'hp';
  return {
    language,
    hertz: isUs || language === 'pt' ? 60 : 50,
    decimalComma: language !== 'en' && random.chance(0.75),
    flowUnit,
    headUnit: isUs ? 'ft' : 'm',
    powerUnit: isUs
      ? 'hp'
      : random.pick<'kW' | 'W' | 'hp' | 'cv'>(['kW', 'kW', 'kW', 'kW', 'W', horsepower, horsepower]),
    diameterUnit: isUs ? 'in' : 'mm',
    secondFlowUnit: flowUnit === 'm³/h' ? random.pick(['l/s', 'l/min', 'gpm']) : 'm³/h',
  } as const;
}

function chooseAxes(random: Random, layout: string) {
  const logarithmic = !/H\w/.test(layout) && random.chance(0.14);
  return {
    logFlow: logarithmic,
    logHead: logarithmic && random.chance(0.7),
    flowFromZero: !logarithmic && random.chance(0.85),
    valuesFromZero: random.chance(0.65),
    curvesFromZero: !logarithmic && random.chance(0.6),
    sharedFlowAxis: random.chance(0.5),
    secondFlowAxis: random.pick(['none', 'none', 'none', 'none', 'top', 'below']),
    secondHeadAxis: !/H\w/.test(layout) && random.chance(0.25),
    unlabelledTop: random.chance(0.3),
    grid: random.pick(['major', 'major', 'minor', 'minor', 'dotted', 'ticks']),
    gridColour: random.pick(['#000000', '#777777', '#aaaaaa', '#c4c4c4', '#9db8d2']),
    tinted: random.chance(0.12),
    axisTitles: random.pick(['turned', 'turned', 'top']),
    axisWording: random.pick(['name', 'symbol', 'both']),
    brackets: random.pick(['[]', '[]', '()']),
  };
}

function chooseLines(random: Random, isSingle: boolean) {
  const labels = isSingle
    ? random.pick(['end', 'above', 'on'])
    : random.pick(['end', 'end', 'end', 'start', 'above', 'on', 'colour legend', 'dash legend']);
  const colours = random.pick(['black', 'black', 'house', 'by quantity', 'by member']);
  return {
    labels,
    labelBoxes: labels === 'on' || random.chance(0.35),
    legendInside: labels.endsWith('legend') && random.chance(0.5),
    diameterLabel: random.pick(['Ø#', 'Ø #', '# unit', 'Ø# unit']),
    colours: labels === 'colour legend' ? 'by member' : colours,
    houseColour: random.pick(['#0b4f9c', '#00704a', '#b3202c', '#1c2f52']),
    lineWidth: random.pick([0.9, 1.1, 1.4, 1.8]),
    dashedNpshr: labels !== 'dash legend' && random.chance(0.2),
    paths: random.pick(['polyline', 'beziers', 'strokes']),
  } as const;
}
