import { InputError } from '@pumpselect/input';
import { describePlace } from '@pumpselect/tables';
import { quoted } from '../report/wording';

const WORD = /"([^"]*)"|\S+/g;
const NUMBER = /^[-+]?(?:\d{1,30}(?:\.\d{0,30})?|\.\d{1,30})(?:e[-+]?\d{1,3})?$/i;
const BEYOND_ANY_PUMP = 1e12;

export interface CurvePoint {
  line: number;
  x: number;
  y: number;
}

/** What an EPANET input file says of its pumps. */
export interface Network {
  /** Such as `LPS`. */
  units?: string;
  pumps: { id: string; line: number; curve?: string }[];
  /** The points of a curve; none if there is no such curve. Throws an InputError for a line that is no point. */
  curves: (id: string) => CurvePoint[];
  /** The curve's ID, by the pump's. */
  efficiencyCurves: Map<string, string>;
}

export function parseNetwork(text: string, file: string): Network {
  const written = new Map<string, { line: number; words: string[] }[]>();
  const network: Network = {
    pumps: [],
    curves: (id) => (written.get(id) ?? []).map(({ line, words }) => pointOf(words, line, file)),
    efficiencyCurves: new Map(),
  };
  let [section, line] = ['', 0];
  for (const [whole] of text.matchAll(/[^\r\n]*(?:\r\n?|\n|$)/g)) {
    line++;
    const content = whole.split(';', 1)[0]!.trim();
    if (content.startsWith('[')) section = content.toUpperCase();
    if (section === '[END]') break;
    if (!/^[^[]/.test(content) || !['[PUMPS]', '[CURVES]', '[ENERGY]', '[OPTIONS]'].includes(section))
      continue;
    const [id = '', ...words] = [...content.matchAll(WORD)].map(([word, inQuotes]) => inQuotes ?? word);
    if (section === '[PUMPS]') {
      // The two nodes come first, and then pairs of a keyword and its value.
      const at = words.findIndex((word, index) => index >= 2 && index % 2 === 0 && /^HEAD$/i.test(word));
      network.pumps.push({ id, line, curve: at < 0 ? undefined : words[at + 1] });
    } else if (section === '[CURVES]') {
      if (!written.get(id)?.push({ line, words })) written.set(id, [{ line, words }]);
    } else if (section === '[ENERGY]') {
      const [pump, keyword = '', curve] = words;
      if (/^PUMP$/i.test(id) && /^EFFI/i.test(keyword) && curve) network.efficiencyCurves.set(pump!, curve);
    } else if (/^UNITS?$/i.test(id)) network.units = words[0]?.toUpperCase();
    else if (/^FLOW_UNITS$/i.test(id))
      throw InputError.at(file, "this is a file of SWMM, not of EPANET; send its pumps' curves as a table");
  }
  return network;
}

/** A curve's first line may end with its type, such as `PUMP`. */
function pointOf(words: string[], line: number, file: string): CurvePoint {
  const [x = NaN, y = NaN] = words.map((word) => (NUMBER.test(word) ? Number(word) : NaN));
  if (Math.abs(x) + Math.abs(y) < BEYOND_ANY_PUMP && !NUMBER.test(words[2] ?? '')) return { line, x, y };
  throw InputError.at(
    describePlace({ file }, line),
    `${quoted(words.join(' '))} is not a point; write a flow and a value, with a decimal point`,
  );
}
