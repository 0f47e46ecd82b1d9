// Shares a page's statements out among the pumps that it shows.
import type { Group } from '../chart/groups';
import { kindOf, type Line } from '../curves/curve';
import { keyOf, type Member } from '../curves/labels';
import type { ReadCurves } from '../curves/read-curves';
import { centreOf, contains } from '../geometry';
import { factsOfModel } from './model-table';
import { settled, type Statement, statementsOn } from './page-facts';

/** Those that hold for the whole page. Where it has several groups, each one's lines are given its own pump's name. */
export function pageStatements(groups: (Group & ReadCurves)[], doubts: string[]): Statement[] {
  leaveOutFields(groups, doubts);
  const each = groups.map(statementsOf);
  const withCurves = groups.flatMap(({ lines }, at) => (lines.some(({ axis }) => axis) ? at : []));
  if (withCurves.length < 2) return each.flat();

  const names = withCurves.map((at) => {
    const { model, speedRpm, stages, impellerMm } = settled(each[at]!).facts;
    const name: Member = {
      ...(model && { model }),
      ...(speedRpm && { speedRpm }),
      ...(stages && { stages }),
    };
    const { lines } = groups[at]!;
    const hasTrims = lines.some(({ member }) => member?.impellerMm);
    for (const line of lines)
      line.member = { ...name, ...(impellerMm && !hasTrims && { impellerMm }), ...line.member };
    return keyOf({
      ...lines.find(({ axis }) => axis?.measures === 'head')?.member,
      impellerMm: hasTrims ? undefined : impellerMm,
    });
  });
  if (new Set(names).size < names.length)
    doubts.push('it has several charts of head, and no model or speed that tells them apart');
  // What one group says may be of its pump alone, unless it is the speed of a heading over them all.
  const isOfAll = ({ name, value }: Statement): boolean =>
    ['model', 'speedRpm', 'testGrade'].includes(name) ||
    withCurves.every((at) => each[at]!.some((other) => other.name === name && other.value === value));
  const statements = each.flat();
  if (statements.some((one) => one.name === 'efficiencyIncludesMotor' && !isOfAll(one)))
    doubts.push('only some of its charts include the motor');
  return statements.filter(isOfAll).map((one) => (one.name === 'model' ? { ...one, rank: 0 } : one));
}

/** Beside a chart whose curves are labelled, one of several curves with no labels shows a field of control, or the like. */
function leaveOutFields(groups: ReadCurves[], doubts: string[]): void {
  const headsOf = ({ lines }: ReadCurves): Line[] => lines.filter((line) => kindOf(line) === 'head');
  const isLabelled = (group: ReadCurves): boolean => headsOf(group).some(({ member }) => member);
  if (!groups.some(isLabelled)) return;
  for (const group of groups.filter((one) => headsOf(one).length > 1 && !isLabelled(one))) {
    for (const line of group.lines) line.axis = undefined;
    group.includesMotor = false;
    doubts.push('a further chart has several head curves with no labels, and is left out');
  }
}

function statementsOf({ panels, texts, lines, labels, includesMotor }: Group & ReadCurves): Statement[] {
  const frames = panels.map(({ frame }) => frame);
  const outside = texts.filter(({ box }) => !frames.some((frame) => contains(frame, centreOf(box))));
  for (const member of new Set(lines.map((line) => line.member)))
    if (member?.model) Object.assign(member, { ...factsOfModel(member.model, outside), ...member });
  const statements = statementsOn(
    texts.filter((text) => !labels.has(text)),
    frames,
  );
  return includesMotor
    ? [...statements, { name: 'efficiencyIncludesMotor', value: true, rank: 2 }]
    : statements;
}
