// What the title of an axis or of a table's column says, in English, German, Italian, Spanish, French or Portuguese.
import { TEST_WATER_DENSITY } from '@pumpselect/curves';
import { pressureHead } from '@pumpselect/hydraulics';
import type { Measure } from '@pumpselect/tracing';
import { findUnit, type Unit } from '@pumpselect/units';
import { plain } from './phrases';

export interface Title {
  /** As its words name it, or as its unit leaves no choice. A length alone may be a head or an NPSHr. */
  measures?: Measure;
  unit?: Unit;
  /** Its words that are no unit. */
  name: string;
  /** It speaks of the motor's input, or of pump and motor together. */
  includesMotor: boolean;
}

/** The first that fits holds: `net positive suction head` is no head. */
const NAMES: [Measure, RegExp][] = [
  ['npshr', /npsh|\banpa|net positive/],
  ['efficiency', /η|\beta\b|\beff?(?:y|ic\w*)?\b|wirkungsgrad|\brend(?:im\w+|ement)?\b/],
  ['power', /power|leistung|poten[zc]|puissance|^p ?(?:[12]|abs|a|w|el)?\b|\bp ?[12]\b/],
  [
    'flow',
    /flow|capacity|f(?:o|oe)rder(?:strom|menge)|volumenstrom|durchfluss|portata|caudal|gasto|debit|vazao|\bq\b/,
  ],
  [
    'head',
    /head|f(?:o|oe)rderh(?:o|oe)he|prevalenza|\baltura|hauteur|carga|\b(?:hmt|tdh|amt|cdt|h)\b|press|presion|δ ?p|druck/,
  ],
];
const WITH_MOTOR =
  /\bp ?1\b|input|electri|elektri|elettri|overall|total eff|gesamt|global|aggregat|wire|motor|moteur|grupo|gruppo|groupe|conjunto|\btot(?:al|ale)?\b/;

/** The plant's NPSH, and not the pump's. */
export const AVAILABLE =
  /npsh[ -]?(?:a|av|avail\w*|d|disp\w*|vorh\w*)\b|(?:available|disponib\w+|vorhanden\w*) npsh|head available/;
/** All the words of a title that says no more than what its axis measures. */
const PLAIN_WORD = new RegExp(
  `^(?:${String.raw`[hpqnηδ]|δ?p(?:[12]|abs|a|w)?|[123r%]|eta|npsh[-\w]*|anpar?|net|positive|suction|req\w*|requis|richiesto|erf\w*|
    tot\w*|dynami\w+|dinami\w+|manometri\w+|diff\w*|delivery|pump\w*|pomp[ae]|bomba|hydrauli\w+|[hi]+drauli\w+|head|f(?:o|oe)rder\w+|prevalenza|
    altura|hauteur|carga|hmt|tdh|amt|cdt|press\w*|presion|druck|flow\w*|rate|volum\w+|capacity|durchfluss|portata|caudal|gasto|debit|vazao|
    eff\w*|eficiencia|\w*wirkungsgrad|rend\w*|overall|gesamt\w*|global\w*|power|\w*leistung\w*|poten[zc]i?a|puissance|shaft|brake|abs\w*|assorbita|
    input|wire[-\w]*|to|and|[+&]|motor\w*|moteur|electri\w+|water|of|de|del|da|do|di|della|la|al|no|eje|eixo|asse|arbre|us|u\.s\.`.replace(
    /\n\s*/g,
    '',
  )})[.:]?$`,
);

/** Whether a title has other words, which may change its meaning: `discharge pressure`, `× 10`. */
export function saysMore({ name }: Title): boolean {
  return name.split(' ').some((word) => word && !PLAIN_WORD.test(word) && !findUnit(word));
}

/** Units that are spelled out, such as `litros por minuto`. */
const SPELLED: [RegExp, string][] = [
  [/\b(?:cubic met(?:er|re)s?|metros cubicos|metres cubes|metri cubi)\b/g, 'm3'],
  [/\b(?:lit(?:er|re|ro)s?|litri)\b/g, 'l'],
  [/\b(?:gallons?|galones|galoes)\b/g, 'gal'],
  [/ (?:per|por|par|pro|al) (?=min|se[cgk]|ho|heure|stunde)/g, '/'],
  [/\/minut\w+/g, '/min'],
  [/\/se(?:cond|gund|kund)\w*/g, '/s'],
  [/\/(?:hora|heure|stunde)\b/g, '/h'],
  [/\bim(?:perial)?\.? ?(?=gpm|gal)/g, 'imp '],
];
const LONGEST_UNIT = 3;

export function titleOf(text: string): Title {
  const spelled = SPELLED.reduce((words, [pattern, short]) => words.replace(pattern, short), plain(text));
  const words = spelled
    .replace(/^([hpqη]\d?|npshr?)\/(?=\S)/, '$1 ')
    .replace('%', ' % ')
    .split(/[\s()[\]{},;:=]+/)
    .filter(Boolean);
  const unit = takeUnit(words);
  const name = words.filter((word) => !/^(?:in|en|em|[-/])$/.test(word)).join(' ');
  const named = AVAILABLE.test(name) ? undefined : NAMES.find(([, pattern]) => pattern.test(name))?.[0];
  const measures = measureOf(named, unit, name);
  return { measures, unit, name, includesMotor: measures !== 'head' && WITH_MOTOR.test(name) };
}

/** Removes the longest run of words that spells a unit of a pump's curves. */
function takeUnit(words: string[]): Unit | undefined {
  for (let length = LONGEST_UNIT; length > 0; length--) {
    for (let at = 0; at + length <= words.length; at++) {
      const unit = findUnit(words.slice(at, at + length).join(''));
      if (!unit || !measuresIn(unit).length) continue;
      words.splice(at, length);
      return unit;
    }
  }
  return undefined;
}

export function measuresIn({ dimension, symbol }: Unit): Measure[] {
  if (dimension === 'volumeFlow') return ['flow'];
  if (dimension === 'power') return ['power'];
  if (symbol === '%') return ['efficiency'];
  return ['m', 'ft', 'bar', 'kPa', 'MPa', 'psi', 'kgf/cm2', 'mH2O', 'ftH2O'].includes(symbol)
    ? ['head', 'npshr']
    : [];
}

function measureOf(named: Measure | undefined, unit: Unit | undefined, name: string): Measure | undefined {
  if (!unit) return named;
  const allowed = measuresIn(unit);
  if (named && allowed.includes(named)) return named;
  if (unit.dimension === 'pressure' && name === 'p') return 'head';
  // A share may be of load or of speed.
  if (unit.symbol === '%') return name.length <= 1 ? 'efficiency' : undefined;
  return allowed.length === 1 ? allowed[0] : undefined;
}

/** One of this unit, in the catalog's: m³/h, m, kW or %. */
export function factorOf(unit: Unit): number {
  if (unit.columnOf) return findUnit(unit.columnOf)!.size;
  return unit.dimension === 'pressure'
    ? pressureHead(unit.size, { densityKgM3: TEST_WATER_DENSITY })
    : unit.size;
}
