import { compilePump, cutOfSize, type Pump, type TestGrade } from '@pumpselect/curves';
import {
  type Check,
  type Judgement,
  judgeByCurves,
  judgeByPoint,
  LOOSEST_GRADE,
  type Service,
} from '@pumpselect/selection';
import { asGuaranteed, type Guarantee, guaranteeOf, guaranteesLessHead, pumpAtPoint } from './guarantee';
import type { Bid } from './quote';

/** A bid, run on its service. */
export interface Assessment {
  bid: Bid;
  service: Service;
  grade: TestGrade;
  /** As it is quoted. */
  pump: Pump;
  /** Whether a head curve tells how the offered impeller runs. */
  hasCurves: boolean;
  /** With the worse of guarantee and curves. Undefined where nothing can be run. */
  judgement: Judgement | undefined;
  /** By its curves alone or, with none, by its guaranteed point. */
  asQuoted: Judgement | undefined;
  /** Undefined without curves. */
  guarantee: Guarantee | undefined;
}

/** A guaranteed point is judged alike at any speed, but the engine needs one. No result shows it. */
const ANY_SPEED_RPM = 1450;
const SUCTION_SPECIFIC_SPEED = 'suction-specific-speed';

/** The service's own rules, with the bid's motor and grade. */
function asOffered(service: Service, { pump }: Bid, grade: TestGrade): Service {
  const { rules } = service;
  const offered: Service = {
    ...service,
    existing: null,
    motor: pump.motorKw ? { powerKw: pump.motorKw, poles: null } : service.motor,
    rules: { ...rules, testGrade: rules.testGrade && grade },
  };
  if (pump.speedRpm !== null) return offered;
  const motor = offered.motor && { ...offered.motor, poles: null };
  return { ...offered, motor, frequencyHz: null, rules: { ...offered.rules, maxSpeedRpm: null } };
}

function badness({ offer: { checks } }: Judgement): number {
  const missesDuty = checks.some(({ rule, outcome }) => rule === 'duty' && outcome !== 'pass');
  return 2 * checks.filter(({ rejects }) => rejects).length + Number(missesDuty);
}

const severity = ({ rejects, outcome }: Check): number => 2 * Number(rejects) + Number(outcome !== 'pass');

/** For each rule, the first of its worst checks. The rules of `inOrder` come first. */
function worstOfEach(checks: readonly Check[], inOrder: readonly Check[]): Check[] {
  const rules = new Set(
    [...inOrder, ...checks.filter((check) => severity(check) > 0)].map(({ rule }) => rule),
  );
  return [...rules].map(
    (rule) => checks.filter((check) => check.rule === rule).sort((a, b) => severity(b) - severity(a))[0]!,
  );
}

/**
 * Less head is worse for the duty, but a pump that gives its curve's head runs further out and takes more power. So a
 * lower guaranteed head is tried beside the curve's, and the worse outcome of each rule counts.
 */
function withGuarantee(
  service: Service,
  pump: Pump,
  impellerMm: number | null,
  asQuoted: Judgement,
  guarantee: Guarantee,
): Judgement {
  const judged = (lowersHead: boolean): Judgement => {
    const worse = asGuaranteed(pump, guarantee, { lowersHead, viscosityCst: asQuoted.atDuty.viscosityCst });
    return judgeByCurves(service, worse, cutOfSize(worse, impellerMm))!;
  };
  const onCurve = judged(false);
  const lowered = guaranteesLessHead(guarantee) ? judged(true) : onCurve;
  const [worst, other] = badness(lowered) > badness(onCurve) ? [lowered, onCurve] : [onCurve, lowered];
  // Guaranteeing a higher NPSHr does not make the impeller's eye any smaller.
  const ofEye = pump.hasNpshr
    ? asQuoted.offer.checks.filter(({ rule }) => rule === SUCTION_SPECIFIC_SPEED)
    : [];
  const { suctionSpecificSpeed } = (pump.hasNpshr ? asQuoted : worst).offer;
  const checks = worstOfEach([...ofEye, ...worst.offer.checks, ...other.offer.checks], worst.offer.checks);
  return { ...worst, offer: { ...worst.offer, checks, suctionSpecificSpeed } };
}

export function assess(bid: Bid, service: Service): Assessment {
  const { id, terms, doubts } = bid;
  const grade = bid.pump.testGrade ?? service.rules.testGrade ?? LOOSEST_GRADE;
  const offered = asOffered(service, bid, grade);
  const data = { ...bid.pump, speedRpm: bid.pump.speedRpm ?? ANY_SPEED_RPM };
  const pump = compilePump({ pumpId: id, revisionId: id, data, doubts });
  const impellerMm = terms.impellerMm ?? null;
  const cut = cutOfSize(pump, impellerMm);
  const hasCurves = cut !== undefined || (impellerMm === null && pump.impellers.length > 0);
  const about = { bid, service, grade, pump, hasCurves };
  if (!hasCurves) {
    const hasPoint = terms.ratedFlowM3h && terms.ratedHeadM;
    const judgement = hasPoint
      ? judgeByPoint(offered, pumpAtPoint({ pumpId: id, revisionId: id, data }, terms))
      : undefined;
    return { ...about, judgement, asQuoted: judgement, guarantee: undefined };
  }
  const asQuoted = judgeByCurves(offered, pump, cut);
  const guarantee = asQuoted && guaranteeOf(terms, asQuoted);
  const judgement = guarantee && withGuarantee(offered, pump, impellerMm, asQuoted, guarantee);
  return { ...about, judgement, asQuoted, guarantee };
}
