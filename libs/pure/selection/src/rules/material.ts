import {
  describeMaterial,
  exceeds,
  type MaterialReading,
  materialsMentioned,
  reaches,
  readMaterial,
} from '@pumpselect/curves';
import type { System } from '@pumpselect/hydraulics';
import { formatQuantity, type Measure } from '@pumpselect/units';
import { IRONS, isAttacked, isKnownToSuit } from '../materials/compatibility';
import type { Service } from '../service/service';
import { highestPressureBar, leastPressureBar } from './casing-pressure';
import { type Rule, type Subject, unproven, unrated, type Verdict, verdict } from './rule';

/** Grey cast iron is brittle. The cold limit is that of ASME B31.3, −20 °F. */
const CAST_IRON = { mostBar: 40, hottestC: 180, coldestC: -29 };

/** An outcome, and what follows "Its casing is …". */
type Judgement = [outcome: 'pass' | 'warn' | 'fail', reason: string];

/** What a casing must stand. */
interface Exposure {
  system: System;
  pressureBar: number;
}

const readLists = new WeakMap<string[], MaterialReading[]>();

/** A listed grade, such as `super duplex`, accepts only that grade. */
function isListed({ material, grade }: MaterialReading, names: string[]): boolean {
  let listed = readLists.get(names);
  if (!listed) readLists.set(names, (listed = names.flatMap((name) => readMaterial(name) ?? [])));
  return listed.some((each) => each.material === material && (!each.grade || each.grade === grade));
}

const API_CLASS = /\b[SCAD]-?\d\b/i;

/** A pump is built to an API 610 class on order, so a catalog may give only the family of its casing. */
function classOfItsFamily({ material, grade }: MaterialReading, names: string[]): string | undefined {
  return grade
    ? undefined
    : names.find((name) => API_CLASS.test(name) && readMaterial(name)?.material === material);
}

function inCorrosion(made: MaterialReading, service: Service, { system }: Exposure): Judgement | undefined {
  const { corrosive, chemistry, rules } = service;
  const liquid = service.liquidName ?? 'this liquid';
  // "Not corrosive" may be true of a mixture that merely mentions an acid, but not of the acid itself.
  if ((corrosive || chemistry.isPure) && isAttacked(made, chemistry))
    return ['fail', `, which ${liquid} attacks`];
  if (!corrosive) return undefined;
  if (IRONS.includes(made.material)) return ['fail', ', which a corrosive liquid attacks'];
  if (isKnownToSuit(made, chemistry, system.liquid.temperatureC)) return ['pass', `, which suits ${liquid}`];
  if (rules.materials) return ['pass', ', which is among the accepted materials'];
  return [
    'warn',
    `, which is not verified for ${liquid}; confirm it, and then list it among the accepted materials`,
  ];
}

function atLimits(
  { material }: MaterialReading,
  { units }: Service,
  exposure: Exposure,
): Judgement | undefined {
  if (material !== 'cast-iron') return undefined;
  const { mostBar, hottestC, coldestC } = CAST_IRON;
  const { temperatureC = 0 } = exposure.system.liquid;
  const unfit = (side: string, limit: number, measure: Measure): Judgement => [
    'fail',
    `, which is unfit ${side} ${formatQuantity(limit, measure, units)}`,
  ];
  if (exceeds(exposure.pressureBar, mostBar)) return unfit('above', mostBar, 'pressure');
  if (exceeds(temperatureC, hottestC)) return unfit('above', hottestC, 'temperature');
  return reaches(temperatureC, coldestC) ? undefined : unfit('below', coldestC, 'temperature');
}

function inFire(
  { material }: MaterialReading,
  { flammable, mayBeFlammable, rules }: Service,
): Judgement | undefined {
  const mayFail = material === 'cast-iron' || material === 'plastic';
  if (mayBeFlammable && mayFail) {
    return [
      'warn',
      ', which may fail in a fire; by its name the liquid is flammable, so state whether it is',
    ];
  }
  if (!flammable) return undefined;
  if (rules.preset === 'api-610' && IRONS.includes(material)) {
    return [material === 'cast-iron' ? 'fail' : 'warn', '; api-610 asks for steel with a flammable liquid'];
  }
  if (!mayFail) return undefined;
  return ['warn', ', which may fail in a fire; steel is usual for a flammable liquid'];
}

function judge(made: MaterialReading, service: Service, exposure: Exposure): Judgement {
  const { materials } = service.rules;
  const all = [
    inCorrosion(made, service, exposure),
    atLimits(made, service, exposure),
    inFire(made, service),
  ];
  if (materials && !isListed(made, materials)) {
    const asked = classOfItsFamily(made, materials);
    if (!asked) return ['fail', `; asked: ${materials.join(', ')}`];
    all.unshift(['warn', `, and the vendor names no class; confirm that it is built to ${asked}`]);
  }
  const first = (outcome: Judgement[0]): Judgement | undefined => all.find((each) => each?.[0] === outcome);
  return first('fail') ?? first('warn') ?? first('pass') ?? ['pass', ''];
}

function checkCasing(exposure: Exposure, configuration: Subject): Verdict {
  const { pump, service } = configuration;
  const { materials, acceptUnrated } = service.rules;
  const {
    material: made,
    data: { materialName },
  } = pump;
  if (!made) {
    const mentioned = materialName ? materialsMentioned(materialName) : [];
    const harm = mentioned
      .map((each) => inCorrosion(each, service, exposure))
      .find((each) => each?.[0] === 'fail');
    if (harm) return verdict('fail', () => `Its casing, "${materialName}", may be of a metal${harm[1]}.`);
    const what = materialName ? `casing material that is known ("${materialName}")` : 'casing material';
    if (!materials || acceptUnrated) return unrated(configuration, what);
    return unproven(() => `The vendor gives no ${what}; asked: ${materials.join(', ')}.`);
  }
  const [outcome, reason] = judge(made, service, exposure);
  return verdict(outcome, () => `Its casing is ${describeMaterial(made.material, materialName)}${reason}.`);
}

export const material: Rule = {
  name: 'material',
  check: (point, configuration) =>
    checkCasing({ system: point.system, pressureBar: highestPressureBar(point) }, configuration),
  veto: (subject, condition) =>
    checkCasing({ system: condition.system, pressureBar: leastPressureBar(condition) }, subject).rejects,
};
