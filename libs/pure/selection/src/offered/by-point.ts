// A pump of which only a guaranteed point is known is judged at that point, by the rules that need no curve.
import { type Pump, reaches } from '@pumpselect/curves';
import type { Regulation, Running } from '../controls/control';
import { Configuration } from '../operation/configuration';
import { Demand } from '../operation/demand';
import type { OperatingPoint } from '../operation/operating-point';
import { Options } from '../operation/options';
import { PumpSet } from '../operation/pump-set';
import { type Finding, findingsIn } from '../rules/findings';
import { LIMIT_RULES } from '../rules/limits';
import { staging } from '../running/staging';
import type { Service } from '../service/service';
import { dutyAtPoint } from './duty';
import { bestJudged, type Judged, type Judgement, judgementOf, supplyFindings } from './judgement';

const AT_ANY_FLOW = ['casing-pressure', 'temperature', 'material', 'solids', 'priming', 'submergence'];
/** What fails at the guaranteed flow fails at any higher one, but may pass at a lower one. */
const FROM_ITS_FLOW = [
  'npsh-margin',
  'efficiency',
  'inlet-pressure',
  'motor',
  ...LIMIT_RULES.map(({ name }) => name),
];

/** Every pump runs, steadily. */
function steady(service: Service): Service {
  return {
    ...service,
    turndown: 'valve',
    minimumFlowLine: false,
    arrangement: { ...service.arrangement, staging: false },
    rules: { ...service.rules, runOut: false },
  };
}

function atPoint(pump: Pump, set: PumpSet, options: Options): Configuration {
  const impeller = pump.impellers[0]!;
  const flow = impeller.maxFlow;
  const running: Running = { performance: impeller, flow, head: impeller.head(flow), delivered: flow };
  const { controls } = options.service;
  const hasDrive = controls.includes('speed') && (controls.length === 1 || !options.suitsSupply(pump));
  const regulation: Regulation = { name: hasDrive ? 'speed' : 'fixed', hasDrive, run: () => running };
  return new Configuration(pump, regulation, set, { cut: { kind: 'published', impeller }, running }, staging);
}

/** The offer is of the duty alone, but the rules also look at the cases. */
function judge(pump: Pump, set: PumpSet, options: Options, withCases: Demand): Judged {
  const configuration = atPoint(pump, set, options);
  const inCases = atPoint(pump, new PumpSet(withCases, set.parallel, set.series), options);
  const found = (rules: string[], points: readonly OperatingPoint[]): Finding[] =>
    findingsIn(
      inCases,
      points.map(({ condition }) => condition),
      points,
    ).filter(({ rule }) => rules.includes(rule));
  const fromDuty = inCases.states.filter(({ condition }) => reaches(condition.flow / withCases.duty.flow, 1));
  const findings = [
    dutyAtPoint(configuration),
    ...supplyFindings(configuration, options),
    ...found(FROM_ITS_FLOW, fromDuty),
    ...found(AT_ANY_FLOW, inCases.states),
  ];
  return { configuration, findings };
}

/** The guaranteed point is the end of the pump's only curves. Undefined where the service needs no pump. */
export function judgeByPoint(service: Service, pump: Pump): Judgement | undefined {
  const withCases = new Demand(steady(service));
  const options = new Options({ ...steady(service), cases: [] });
  const best = bestJudged(options.sets.map((set) => judge(pump, set, options, withCases)));
  if (!best) return undefined;
  const judgement = judgementOf(best);
  const { offer } = judgement;
  delete offer.asBuilt;
  offer.cases = [];
  offer.checks = offer.checks.filter(({ rule }) => rule !== 'as-built');
  if (offer.motor) offer.motor.coversEndOfCurve = null;
  if (!service.cases.some(({ hoursPerYear }) => hoursPerYear > 0)) return judgement;
  // One point does not tell the energy at other flows.
  const unknown = { energy: null, weightedEfficiencyPct: null, cost: { ...offer.cost, lifeCycle: null } };
  return { ...judgement, offer: { ...offer, ...unknown }, evaluatedCost: null };
}
