import { exceeds, THIN_LIQUID_CST } from '@pumpselect/curves';
import { liquidOf, mostNpshaM } from '@pumpselect/hydraulics';
import { PA_PER_BAR } from '@pumpselect/units';
import { type Condition, type Demand, flowsByItself } from '../operation/demand';
import type { Warning } from '../service/service';
import { Words } from '../words';
import { whyNotRotodynamic } from './pump-kind';

type Caution = (demand: Demand, words: Words) => Warning | undefined;

const noPumpNeeded: Caution = ({ sizing }, words) => {
  if (!flowsByItself(sizing)) return undefined;
  return {
    code: 'no-pump-needed',
    message: `The duty head is ${words.head(sizing.head)}, so no pump is needed${sizing.system.highPoint ? ', once the line over the high point has been filled' : ''}.`,
  };
};

const MOST_CASES_NAMED = 5;

const gravityCases: Caution = ({ conditions, sizing }, words) => {
  const free = flowsByItself(sizing) ? [] : conditions.filter(flowsByItself);
  // Of the conditions of one case, the one as stated if it is among them, or else the first corner.
  const cases = free.filter(({ caseName }, i) => free.findIndex((each) => each.caseName === caseName) === i);
  if (cases.length === 0) return undefined;
  const named = cases.slice(0, MOST_CASES_NAMED).map(({ name, head }) => `${words.head(head)} in "${name}"`);
  const more = cases.length - named.length;
  const message =
    `The system head is ${named.join(', ')}${more > 0 ? `, and no more than zero in ${more} further cases` : ''}: ` +
    'there the liquid flows by itself, and a valve must hold it back. The figures take the pump as running against ' +
    'that valve; it may be enough to stop the pump.';
  return { code: 'case-flows-by-gravity', message };
};

function lowered({ system, name }: Condition, words: Words): Warning | undefined {
  const { suction, atmosphericPressurePa } = system.installation;
  if (suction.form !== 'stated' || suction.pressurePa === undefined) return undefined;
  const most = mostNpshaM(suction, system.liquid);
  if (!exceeds(suction.npshaM, most)) return undefined;
  const [stated, allowed] = words.npshAgainst(suction.npshaM, most, true);
  const pressure = words.of((suction.pressurePa - atmosphericPressurePa) / PA_PER_BAR, 'gaugePressure');
  const vapour = words.of(system.liquid.vapourPressurePa / PA_PER_BAR, 'absolutePressure');
  const message =
    `NPSHa is stated as ${stated}${name === 'duty' ? '' : ` in "${name}"`}, but a suction pressure of ${pressure} allows at most ${allowed} with a vapour ` +
    `pressure of ${vapour}, so ${allowed} is used. If that pressure is only for the casing's rating, or the first ` +
    'impeller stands lower, as in a vertical can pump, give it as the highest suction pressure instead.';
  return { code: 'npsha-above-suction-pressure', message };
}

const loweredNpsha: Caution = ({ conditions }, words) =>
  conditions
    .filter(({ cornerName }) => !cornerName)
    .flatMap((condition) => lowered(condition, words) ?? [])[0];

const notRotodynamic: Caution = (demand, words) => {
  const message = whyNotRotodynamic(demand, words);
  return message ? { code: 'not-rotodynamic', message } : undefined;
};

const noSiphon: Caution = ({ conditions }) => {
  const broken = conditions.find(({ system }) => system.highPoint?.hasSiphon === false);
  if (!broken) return undefined;
  const message =
    `The liquid would be too near boiling at the high point for a siphon${broken.name === 'duty' ? '' : ` in "${broken.name}"`}, ` +
    'so the head is that of discharge at the crest. Fit an air valve there: a partial vacuum would raise the flow.';
  return { code: 'no-siphon', message };
};

const noSetPoint: Caution = ({ service: { installation, controls }, hasLowerFlows }) => {
  const isTurnedDown = controls.includes('speed') && hasLowerFlows;
  if (!installation.closedLoop || installation.setPointM !== undefined || !isTurnedDown) return undefined;
  const message =
    'No set point is given, so the head falls with the square of the flow. A drive that holds a differential ' +
    'pressure uses more energy than is shown, and may need another pump.';
  return { code: 'no-set-point', message };
};

/** Beyond this many times the viscosity at which they were stated, losses are far off. */
const MUCH_THICKER = 3;

const unchangedLosses: Caution = ({ service: { cases, installation }, duty }) => {
  const { suction, discharge } = installation;
  const isLumped = (side: typeof suction | typeof discharge): boolean =>
    side.form === 'stated' ||
    [side, ...(('branches' in side && side.branches) || [])].some(({ lossM }) => lossM > 0);
  const least = Math.max(MUCH_THICKER * duty.system.liquid.viscosityCst, THIN_LIQUID_CST);
  const thick = cases.find(
    ({ fluid, headM, npshaM }) =>
      fluid &&
      liquidOf(fluid).viscosityCst > least &&
      ((isLumped(suction) && npshaM === undefined) || (isLumped(discharge) && headM === undefined)),
  );
  if (!thick) return undefined;
  const message =
    `The liquid is much more viscous in "${thick.name}", but only the losses of described pipes follow that. ` +
    'Give the case its own head and NPSHa, since the real losses are higher.';
  return { code: 'case-losses-unchanged', message };
};

const noNpsh: Caution = ({ conditions }, words) => {
  const least = Math.min(...conditions.map(({ npsha }) => npsha));
  if (least > 0) return undefined;
  return {
    code: 'no-npsh',
    message: `NPSHa is ${words.npsh(least)}: the liquid boils before it reaches the pump.`,
  };
};

const noFrequency: Caution = ({ service: { frequencyHz, controls } }) => {
  if (frequencyHz !== null || controls.every((control) => control === 'speed')) return undefined;
  const message =
    'No supply frequency is given, so pumps for both 50 and 60 Hz are accepted; each says which it needs.';
  return { code: 'no-frequency', message };
};

const CAUTIONS = [
  noPumpNeeded,
  notRotodynamic,
  gravityCases,
  loweredNpsha,
  noNpsh,
  noSiphon,
  noSetPoint,
  unchangedLosses,
  noFrequency,
];

/** Those from reading the specification, and those that follow from what it asks. */
export function demandWarnings(demand: Demand): Warning[] {
  const words = new Words(demand.service.units);
  return [...demand.service.warnings, ...CAUTIONS.flatMap((caution) => caution(demand, words) ?? [])];
}
