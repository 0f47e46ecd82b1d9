import { ATTRIBUTES } from '@pumpselect/curves';
import { sentenceIn, type UnitSystem } from '@pumpselect/units';
import { grouped, pumpName } from '@pumpselect/wording';
import { FILE_FIELDS, MERGING_FIELDS } from './option-fields';
import type { Report } from './preview';

// A report is written once, for the command line and in SI. A page says the same in its own words and units.

const SI_UNITS: Record<string, string> = {
  flow: 'm³/h',
  diameter: 'mm',
  height: 'm',
  temperature: '°C',
  pressure: 'bar',
};
const NUMBER = String.raw`-?\d+(?:\.\d+)?(?:e[-+]\d+)?`;
const OPTIONS = /\bthe option ([a-z]\w*(?: and [a-z]\w*)*)(?: \(--[a-z-]+\))?/g;
const LABELS = new Map([...FILE_FIELDS, ...MERGING_FIELDS].map(({ key, label }) => [key, label]));

const inUnits = (text: string, units: UnitSystem): string => sentenceIn(units, text, { hasLists: true });

/** An option with no field of its own is named in words: `readSheets` as “Read sheets”. */
function labelOf(option: string): string {
  const words = option.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return `“${LABELS.get(option) ?? words[0]!.toUpperCase() + words.slice(1)}”`;
}

function withLabels(text: string): string {
  return text
    .replaceAll('the option settles it', 'your answer settles it')
    .replaceAll("the option's", 'your answer of')
    .replace(OPTIONS, (_, options: string) => options.split(' and ').map(labelOf).join(' and '))
    .replace(/\bgive (?=“)/g, 'set ')
    .replaceAll(" in the web app's import", '');
}

/** A finding or a doubt, with fields' labels in place of flags. What it quotes from a file is left as it is. */
export function onPage(message: string, units: UnitSystem): string {
  return message
    .split(/("[^"]*")/)
    .map((part, at) => (at % 2 === 1 ? part : inUnits(withLabels(part), units)))
    .join('');
}

/** `max_pressure_bar from none to 16` as `Casing rating from none to 16 bar`. */
export function changeOnPage(change: string, units: UnitSystem): string {
  const attribute = ATTRIBUTES.find(({ header }) => change.startsWith(`${header} from `));
  if (!attribute) return /^(vendor|model) from /.test(change) ? change : onPage(change, units);
  const values = change.slice(attribute.header.length);
  if (attribute.is !== 'number') return attribute.label + values;
  const unit =
    SI_UNITS[attribute.dimension ?? ''] ?? { time: 'weeks', share: '%' }[String(attribute.dimension)];
  return (
    attribute.label + (unit ? inUnits(values.replace(new RegExp(NUMBER, 'g'), `$& ${unit}`), units) : values)
  );
}

/** A report gives a speed of 0 for a bid that states none. */
export function nameOnPage(pump: Report['pumps'][number]): string {
  const name = pumpName({ ...pump, ...pump.attributes });
  return pump.speedRpm > 0 ? `${name}, ${grouped(pump.speedRpm)} rpm` : name;
}
