// What a vendor is told of a service. It is read from the service alone, and leaves out the buyer's own business:
// vendors' names, the existing pump, amounts of money, the names of rule sets, and warnings, which may quote those.
import { formatQuantity, type Measure, PA_PER_BAR, type UnitSystem } from '@pumpselect/hydraulics';
import {
  type CaseDuty,
  describeDuty,
  describeSetLimits,
  type DutyDescription,
  type KeyedLimit,
  LIMITS,
  npshRequirements,
  type Range,
  type Service,
} from '@pumpselect/selection';
import {
  CASE_DUTY_FIGURES,
  CONTROL_LABELS,
  DUTY,
  type Figure,
  type FigureGroup,
  INSTALLATION,
  knownFigures,
  LIQUID_FIGURES,
  PROCESS_FIGURES,
} from '@pumpselect/wording';
import { describeMargins, STATED_APART } from '../assumptions';

/** A service, with what it asks of a pump worked out. */
export interface Enquired extends DutyDescription {
  service: Service;
}

export const enquired = (service: Service): Enquired => ({ ...describeDuty(service), service });

const ofService = (figure: Figure<Service>): Figure<Enquired> => ({
  ...figure,
  of: ({ service }, units) => figure.of(service, units),
});

function rangeFigure(
  label: string,
  name: keyof Service['ranges'],
  measure: Measure,
  per = 1,
): Figure<Service> {
  const inWords = ({ min, max }: Range, units: UnitSystem): string =>
    [min, max].map((end) => formatQuantity(end / per, measure, units)).join(' to ');
  return { label, of: ({ ranges }, units) => ranges[name] && inWords(ranges[name], units) };
}

function pumpsOf({ arrangement: { minParallel = 1, maxParallel, maxSeries } }: Service): string {
  const parallel = minParallel === maxParallel ? maxParallel : `${minParallel} to ${maxParallel}`;
  const layout = [
    maxParallel > 1 && `${parallel} in parallel`,
    maxSeries > 1 && `up to ${maxSeries} in series`,
  ];
  return layout.filter(Boolean).join(', ') || '1';
}

function solidsOf({ solids }: Service, units: UnitSystem): string | null {
  if (!solids) return null;
  const { kind, sizeMm } = solids;
  return sizeMm === null ? kind : `${kind}, up to ${formatQuantity(sizeMm, 'diameter', units)}`;
}

const LIQUID: Figure<Service>[] = [
  {
    label: 'Concentration, by mass',
    unit: '%',
    of: (s) => s.installation.fluid.concentrationPct ?? s.chemistry.concentrationPct,
  },
  { label: 'Flammable', of: (s) => (s.flammable ? 'Yes' : s.mayBeFlammable ? 'Not stated; may be' : null) },
  { label: 'Corrosive', of: (s) => (s.corrosive ? 'Yes' : null) },
  { label: 'Solids', of: solidsOf },
];

const ARRANGEMENT: Figure<Service>[] = [
  { label: 'Duty pumps', of: pumpsOf },
  { label: 'Stand-by pumps', of: (s) => s.arrangement.standby },
  { label: 'Control allowed', of: (s) => s.controls.map((name) => CONTROL_LABELS[name]).join(', ') },
  { label: 'Running time at the duty', unit: 'h/year', decimals: 0, of: (s) => s.hoursPerYear },
  { label: 'Supply', of: (s) => (s.frequencyHz === null ? 'not stated' : `${s.frequencyHz} Hz`) },
  { label: 'Motor standard', of: (s) => s.motorStandard.toUpperCase() },
  ...Object.values(INSTALLATION).filter((figure) => figure !== INSTALLATION.setPoint),
  { label: 'Submerged', of: (s) => s.submerged && 'Yes' },
  { label: 'Bore of the well', measure: 'diameter', of: (s) => s.submerged?.boreMm },
  { label: 'Submergence', measure: 'length', of: (s) => s.submerged?.submergenceM },
  { label: 'Foot valve', of: (s) => (s.footValve ? 'Fitted' : null) },
];

const absoluteBar = (pa: number | string | undefined): number | string | undefined =>
  typeof pa === 'number' ? pa / PA_PER_BAR : pa;

const SUCTION: Figure<Service>[] = [
  {
    label: 'Suction level above the pump',
    measure: 'length',
    decimals: 1,
    of: ({ installation: { suction } }) => (suction.form === 'piped' ? suction.levelM : null),
  },
  {
    label: 'Suction pressure',
    measure: 'absolutePressure',
    of: ({ installation: { suction } }) =>
      absoluteBar(suction.form === 'piped' ? suction.surfacePressurePa : suction.pressurePa),
  },
  {
    label: 'Highest suction pressure',
    measure: 'absolutePressure',
    of: (s) => absoluteBar(s.installation.maxSuctionPressurePa),
  },
];

const RANGES: Figure<Service>[] = [
  rangeFigure('Temperature', 'temperatureC', 'temperature'),
  rangeFigure('Suction level', 'levelM', 'length'),
  rangeFigure('Suction pressure', 'suctionPressurePa', 'absolutePressure', PA_PER_BAR),
  rangeFigure('Discharge level', 'dischargeLevelM', 'length'),
  { label: 'Factor on losses', of: ({ ranges: { foulingFactor: f } }) => f && `${f.min} to ${f.max}` },
];

const LOWEST_NPSHA: Figure<Enquired> = {
  ...DUTY.npsha,
  label: 'Lowest NPSHa of any case',
  of: ({ cases }) => (cases.length > 0 ? Math.min(...cases.map(({ npshaM }) => npshaM)) : null),
};

export function processGroups({ service }: Enquired): FigureGroup<Enquired>[] {
  // A closed loop has no static head: the duty holds its set point there.
  const hasSetPoint = INSTALLATION.setPoint.of(service) !== undefined;
  const staticHead = hasSetPoint
    ? { ...DUTY.staticHead, label: INSTALLATION.setPoint.label }
    : DUTY.staticHead;
  const { flow, head, controlValve, npsha, power } = DUTY;
  const testGrade = ofService({
    label: 'Test grade (ISO 9906)',
    of: (s) => s.rules.testGrade ?? 'to be stated',
  });
  return [
    { title: 'Duty', figures: [flow, head, staticHead, controlValve, npsha, LOWEST_NPSHA, power] },
    { title: 'Liquid', figures: [...LIQUID_FIGURES, ...LIQUID.map(ofService)] },
    { title: 'Arrangement and supply', figures: ARRANGEMENT.map(ofService) },
    { title: 'Design and test', figures: [...PROCESS_FIGURES, ...SUCTION.map(ofService), testGrade] },
    { title: 'Ranges in operation', figures: RANGES.map(ofService) },
  ];
}

/** The columns of the table of cases, of which the first `texts` are words. */
export function caseFigures({ cases }: Enquired): { figures: Figure<CaseDuty>[]; texts: number } {
  const hours: Figure<CaseDuty> = {
    label: 'Hours',
    unit: 'h/year',
    decimals: 0,
    of: (c) => c.hoursPerYear || null,
  };
  const figures = knownFigures<CaseDuty>(
    [...CASE_DUTY_FIGURES, hours],
    cases.map((each) => ({ ...each, governingBranch: undefined })),
  );
  return { figures, texts: figures.filter(({ measure, unit }) => !measure && !unit).length };
}

/** They name vendors, or say how the buyer judges. */
const PRIVATE: KeyedLimit['key'][] = [
  'vendors',
  'excludeVendors',
  'acceptUnrated',
  'driveEfficiencyPct',
  'runOut',
];

function isForVendors({ key }: Pick<KeyedLimit, 'key'>): boolean {
  const isMoney = LIMITS.some((limit) => limit.key === key && limit.is === 'number' && limit.isMoney);
  return !isMoney && !PRIVATE.includes(key) && !STATED_APART.includes(key) && key !== 'testGrade';
}

/** The technical rules by which a bid is judged, in sentences. */
export function requirementsOf({ service, cases, severe }: Enquired, units: UnitSystem): string[] {
  const { rules, arrangement, controls, motor } = service;
  const everywhere = cases.length > 0 ? ' This holds in every case, and throughout the ranges.' : '';
  const sentences = [
    `NPSHa must exceed NPSHr by ${describeMargins(npshRequirements(rules), units)}. ` +
      `The preferred region is 70 to 120 % of the flow at the best efficiency point (BEP).${everywhere}`,
    `The flow must be ${rules.minBepFlowPct} to ${rules.maxBepFlowPct} % of that at the BEP, and no less than the pump's minimum flow.`,
    rules.preset === 'api-610' &&
      'Based on API 610: the rated flow must be 80 to 110 % of that at the BEP, and the largest impeller must give 5 % more head.',
    rules.runOut &&
      arrangement.maxParallel > 1 &&
      'Pumps in parallel must also keep these rules at run-out, with one of them stopped.',
    controls.includes('speed') &&
      `A drive may run the pump at ${rules.minSpeedPct} to ${rules.maxSpeedPct} % of the speed of its curves.`,
    `The ${motor ? 'given ' : ''}motor must carry the highest shaft power with a margin of 25 % below ` +
      `${formatQuantity(22, 'power', units)}, 15 % up to ${formatQuantity(55, 'power', units)}, and 10 % above that.`,
    rules.testGrade &&
      `The pump is bought to ISO 9906 grade ${rules.testGrade}. At either end of that tolerance it must neither cavitate nor overload its motor.`,
    severe.length > 0 &&
      "The service is severe: the bid must give the casing's material, and its pressure and temperature ratings.",
    ...describeSetLimits(rules, units, null)
      .filter(isForVendors)
      .map(({ text }) => `${text}.`),
  ];
  return sentences.filter((sentence) => typeof sentence === 'string');
}

export const BID_MUST_STATE = [
  "The service's tag, your quotation's number, and the last day on which it is valid.",
  'The model, the speed, the number of stages, and the diameter of the impeller that is offered.',
  'The guaranteed point of one pump: rated flow, head, efficiency and NPSHr.',
  "That impeller's curves of head, efficiency and NPSHr on water, from shut-off to the end of the curve.",
  "The motor's rating, the casing's material, its highest pressure and temperature, and the seal.",
  'The test grade (ISO 9906) to which the pump is guaranteed.',
  'The price of one pump with its motor, its currency, and the lead time.',
  'Every departure from these data sheets.',
];

export const HOW_BIDS_ARE_COMPARED =
  'Bids are compared by their life-cycle cost, at the lowest efficiency that their test grade allows. ' +
  "Where a guaranteed figure and the bid's own curve differ, the worse counts.";
