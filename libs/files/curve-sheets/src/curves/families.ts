// Gives each head curve its efficiency, power and NPSHr, and checks the labels against the curves' order and physics.
import type { CurveKind } from '@pumpselect/tracing';
import { leastBy } from '../text/numbers';
import { isLighter } from '../chart/plot-lines';
import { curveOf, heightOver, highestFirst, imbalanceOf, kindOf, type Line } from './curve';
import { BALANCED, nameOf } from './kinds';
import { keyOf, type Member } from './labels';
import { byPen } from './legend';
import { matched } from './matching';

/** Beyond this part of the peak, an efficiency curve and ρgQH/P are not of one pump. */
const UNBALANCED = 0.05;
/** The curves of one trim end within this part of one flow. */
const SAME_END = 0.015;

/** `named` are the members that the page's labels name. A line that cannot be placed loses its axis. Returns whether efficiency and power include the motor. */
export function settleFamilies(lines: Line[], named: Member[], doubts: string[], remarks: string[]): boolean {
  const of = (kind: CurveKind): Line[] => highestFirst(lines.filter((line) => kindOf(line) === kind));
  dropToleranceLines(of('head'));
  const heads = of('head');
  checkNpshr(of('npshr'), heads.length, doubts);
  borrowLabels(heads, of('power'), named);
  checkOrder(heads, doubts);
  const unproven = heads.length === 1 ? unprovenChoices(heads[0]!, of('efficiency'), of('power')) : [];
  doubts.push(
    ...unproven.map(
      (kind) =>
        `it has several ${kind} curves, and neither labels nor physics show which is the pump's own for water`,
    ),
  );
  for (const kind of ['efficiency', 'power'] as const)
    dropMotorCurves(of(kind), Math.max(1, heads.length), doubts);
  for (const kind of ['power', 'efficiency', 'npshr'] as const)
    place(of(kind), heads, of('power'), doubts, remarks);
  return checkBalance(heads, of('efficiency'), of('power'), doubts);
}

const sizeOf = ({ impellerMm, speedRpm, stages }: Member = {}): number =>
  (impellerMm ?? 1) * (speedRpm ?? 1) * (stages ?? 1);
const drop = (lines: Line[]): void => lines.forEach((line) => (line.axis = undefined));

/** Two fainter lines, close on either side of a curve, mark its tolerance. */
function dropToleranceLines(heads: Line[]): void {
  const [upper, middle, lower] = heads;
  if (heads.length !== 3 || !upper || !middle || !lower || upper.member || lower.member) return;
  const curve = curveOf(middle);
  const isBeside = (line: Line): boolean =>
    isLighter(line, middle) && Math.abs(heightOver(curveOf(line), curve)) < 0.08 * curve.at(curve.flows[0]);
  if (isBeside(upper) && isBeside(lower)) drop([upper, lower]);
}

/** Of several lines for one head curve, such as those with and without an inducer, the highest is the safe one. */
function checkNpshr(lines: Line[], heads: number, doubts: string[]): void {
  if (heads === 1 && lines.length > 1) {
    doubts.push(`it has ${lines.length} lines of NPSH for one head curve, of which the highest is used`);
    drop(lines.slice(1));
  }
  if (
    lines.some(
      (line) =>
        line.axis &&
        curveOf(line).at(curveOf(line).flows[1]) < 0.9 * curveOf(line).at(curveOf(line).flows[0]),
    )
  )
    doubts.push("its NPSH curve falls as the flow rises, as a plant's does");
}

/** Where only some head curves have a label, the others may follow from the order of all the page's labels, or of its power curves. */
function borrowLabels(heads: Line[], powers: Line[], named: Member[]): void {
  if (heads.length < 2 || heads.every(({ member }) => member)) return;
  const bySize = [...new Map(named.map((member) => [keyOf(member), member])).values()].sort(
    (a, b) => sizeOf(b) - sizeOf(a),
  );
  const isOneSort =
    new Set(bySize.map(sizeOf)).size === bySize.length &&
    new Set(bySize.map((member) => Object.keys(member).join())).size === 1;
  for (const members of [powers.map(({ member }) => member), isOneSort ? bySize : []]) {
    const agrees = heads.every(
      ({ member }, at) => !member || !members[at] || keyOf(member) === keyOf(members[at]),
    );
    if (members.length === heads.length && agrees) heads.forEach((head, at) => (head.member ??= members[at]));
  }
}

/** A larger impeller, a higher speed or more stages give more head. */
function checkOrder(heads: Line[], doubts: string[]): void {
  const members = heads.flatMap(({ member }) => member ?? []);
  if (heads.length > 1 && members.length < heads.length) {
    if (members.length === 0) return;
    doubts.push(
      `${heads.length - members.length} of its ${heads.length} head curves have no label, and are left out`,
    );
    return drop(heads.filter(({ member }) => !member));
  }
  if (new Set(members.map(({ model }) => model)).size > 1) return;
  const inOrder = members.toSorted((a, b) => sizeOf(b) - sizeOf(a));
  if (inOrder.every((member, at) => member === members[at])) return;
  heads.forEach((line, at) => (line.member = inOrder[at]));
  doubts.push(
    'the labels of its head curves do not stand in the order of the curves; they are given by size',
  );
}

/** The kinds of which there are several lines for one head curve, where the choice among them would be a guess. */
function unprovenChoices(head: Line, efficiencies: Line[], powers: Line[]): string[] {
  const [efficiency, power] = [efficiencies[0], powers.at(-1)];
  if (efficiency && power && imbalanceOf(curveOf(head), curveOf(efficiency), curveOf(power)) < BALANCED)
    return [];
  const isOpen = (lines: Line[]): boolean =>
    lines.length > 1 && lines.filter(({ includesMotor }) => !includesMotor).length !== 1;
  return [...(isOpen(efficiencies) ? ['efficiency'] : []), ...(isOpen(powers) ? ['power'] : [])];
}

/** P1 lies above P2, and the efficiency of pump and motor below the pump's own. `lines` are of one kind, highest first. */
function dropMotorCurves(lines: Line[], heads: number, doubts: string[]): void {
  const [highest] = lines;
  if (!highest) return;
  const isPower = kindOf(highest) === 'power';
  const marked = lines.filter(({ includesMotor }) => includesMotor);
  if (
    heads === 1 &&
    lines.length > 1 &&
    lines.length <= 3 &&
    new Set(lines.map(({ member }) => member && keyOf(member)).filter(Boolean)).size <= 1
  ) {
    const own = isPower ? lines.at(-1)! : highest;
    if (own.includesMotor && marked.length < lines.length)
      doubts.push(`the labels of its ${nameOf(own.axis!)} curves put the motor's where the pump's must be`);
    own.includesMotor = false;
    drop(lines.filter((line) => line !== own));
  } else if (marked.length < lines.length) drop(marked);
}

/** `lines` are of one kind, and all three lists have the highest first. */
function place(lines: Line[], allHeads: Line[], powers: Line[], doubts: string[], remarks: string[]): void {
  const heads = allHeads.filter(({ axis }) => axis);
  const [first] = lines;
  if (!first || heads.length === 0) return;
  const [kind, name] = [kindOf(first), nameOf(first.axis!)];
  if (heads.length === 1 && lines.length === 1) {
    const [own, head] = [first.member, heads[0]!.member];
    if (own && head && !fits(own, head))
      doubts.push(`its ${name} curve has another label than its head curve`);
    // A speed on one curve alone may not be that of the others.
    first.member = heads[0]!.member = { ...(own?.impellerMm && { impellerMm: own.impellerMm }), ...head };
    return;
  }
  if (heads.some(({ member }) => !member)) return;
  const headOf = ({ member }: Line): Line | undefined =>
    member &&
    leastBy(
      heads.filter((head) => fits(member, head.member!)),
      () => 0,
    );
  if (
    kind === 'power' &&
    lines.length === heads.length &&
    new Set(heads.map(({ member }) => member!.model)).size === 1
  ) {
    const differing = lines.flatMap((line, at) => (line.member && headOf(line) !== heads[at] ? at : []));
    const misprint =
      differing.length === 1 && settleMisprint(heads, differing[0]!, lines[differing[0]!]!.member!);
    if (misprint) remarks.push(misprint);
    else if (differing.length > 0)
      doubts.push(
        'the labels of its power curves do not match those of its head curves; they are paired by their order',
      );
    lines.forEach((line, at) => (line.member = heads[at]!.member));
    return;
  }
  if (lines.length === 1 && !first.member) {
    // NPSHr and efficiency are often drawn once for all trims or stages; they cannot be for all speeds.
    if (kind !== 'power' && new Set(heads.map(({ member }) => member!.speedRpm)).size === 1) return;
    doubts.push(`its one ${name} curve does not say which of the head curves it belongs to, and is left out`);
    return drop(lines);
  }
  const free = heads.filter((head) => !lines.some((line) => headOf(line) === head));
  const unnamed = lines.filter(({ member }) => !member);
  const found = partnersOf(unnamed, free, heads, powers);
  for (const line of lines) line.member = (headOf(line) ?? found.get(line))?.member ?? line.member;
  const lost = lines.filter(
    (line) =>
      !line.member ||
      lines.some((other) => other !== line && other.member === line.member) ||
      (!headOf(line) && !line.member.impellerMm),
  );
  if (lost.length > 0)
    doubts.push(
      `${lost.length} of its ${lines.length} ${name} curves cannot be paired with a head curve, and are left out`,
    );
  drop(lost);
}

/**
 * Where one trim has one diameter at its head curve and another at its power curve, its head at shut-off shows which
 * is right: between its neighbours, it goes with the square of the diameter. Says what was settled, if anything.
 */
function settleMisprint(heads: Line[], at: number, other: Member): string | undefined {
  const trims = [heads[at - 1], heads[at], heads[at + 1]].flatMap((head) => {
    const curve = head && curveOf(head);
    return curve && head.member?.impellerMm
      ? { mm: head.member.impellerMm, root: Math.sqrt(curve.at(curve.flows[0])) }
      : [];
  });
  const [above, own, below] = trims;
  if (!above || !own || !below || !other.impellerMm) return undefined;
  const expected = below.mm + ((above.mm - below.mm) * (own.root - below.root)) / (above.root - below.root);
  const [best, worse] = [own.mm, other.impellerMm].sort(
    (a, b) => Math.abs(a - expected) - Math.abs(b - expected),
  ) as [number, number];
  if (Math.abs(best - expected) > Math.abs(worse - expected) / 2 || best >= above.mm || best <= below.mm)
    return undefined;
  heads[at]!.member = { ...heads[at]!.member, impellerMm: best };
  return `one trim is labelled ${own.mm} mm at its head curve and ${other.impellerMm} mm at its power curve; its head fits ${best} mm, which is used`;
}

/** A label may give less than that of the head curve: the diameter, but not the model. */
function fits(own: Member, head: Member): boolean {
  const common = Object.fromEntries(Object.keys(own).map((field) => [field, head[field as keyof Member]]));
  return keyOf(common) === keyOf(own);
}

/** For lines with no label: by their pens, by physics, by where they end, or else by the order of power. */
function partnersOf(lines: Line[], free: Line[], heads: Line[], powers: Line[]): Map<Line, Line | undefined> {
  const powerOf = (head: Line): Line | undefined =>
    powers.find(({ member, axis }) => axis && member === head.member);
  const endOf = (line: Line): number => curveOf(line).flows[1];
  const ways: (() => (Line | undefined)[])[] = [
    () => lines.map((line) => byPen(line, heads, (head) => head)),
    () =>
      matched(
        lines,
        free,
        (line, head) =>
          kindOf(line) === 'efficiency' && powerOf(head)
            ? imbalanceOf(curveOf(head), curveOf(line), curveOf(powerOf(head)!))
            : Infinity,
        BALANCED,
      ),
    () =>
      lines.map((line) => {
        const ending = free.filter((head) => Math.abs(endOf(head) / endOf(line) - 1) < SAME_END);
        return ending.length === 1 ? ending[0] : undefined;
      }),
    () => (lines.length === 1 && free.length === 1 ? free : []),
  ];
  for (const way of ways) {
    const partners = way();
    if (new Set(partners.filter((head) => head && free.includes(head))).size === lines.length)
      return new Map(lines.map((line, at) => [line, partners[at]]));
  }
  return new Map();
}

function checkBalance(heads: Line[], efficiencies: Line[], powers: Line[], doubts: string[]): boolean {
  let isBalanced = false;
  for (const head of heads.filter(({ axis }) => axis)) {
    const [efficiency, power] = [efficiencies, powers].map(
      (lines) => lines.find(({ member }) => member === head.member) ?? lines.find(({ member }) => !member),
    );
    if (
      !efficiency ||
      !power ||
      ![head.panel.flow, power.panel.flow, head.axis, power.axis].every((axis) => axis?.unit)
    )
      continue;
    // One efficiency curve for all trims is that of the largest.
    if (!efficiency.member && head !== heads[0]) continue;
    const imbalance = imbalanceOf(curveOf(head), curveOf(efficiency), curveOf(power));
    if (imbalance <= UNBALANCED) isBalanced = true;
    else if (power.includesMotor && !efficiency.includesMotor) drop([power]);
    else if (efficiency.includesMotor && !power.includesMotor) drop([efficiency]);
    else doubts.push('its efficiency curve is not what its head and power curves give');
  }
  const used = [...efficiencies, ...powers].filter(({ axis }) => axis);
  return isBalanced
    ? powers.some(({ axis, includesMotor }) => axis && includesMotor)
    : used.some(({ includesMotor }) => includesMotor);
}
