const LONGEST_HEADER = 200;
const BRACKETED = /^(.*?)\s*(?:\(((?:[^()]|\([^()]*\))*)\)|\[([^[\]]*)\])\s*[:*]?$/;
/** `in` is English, German and Italian; `en` French and Spanish; `em` Portuguese. */
const BEFORE_UNIT = /(?:\s+(?:in|en|em))?[\s_,/:-]*$/i;

/** `Flow (m³/h)`, `Flow [m³/h]`, `Flow, m³/h`; with `isUnit` also `Flow m³/h`, `flow_m3h` and `Flow in m³/h`. */
export function splitHeader(
  header: string,
  isUnit?: (text: string) => boolean,
): { name: string; unit?: string } {
  const text = header.replace(/\s+/g, ' ').trim();
  if (text.length > LONGEST_HEADER) return { name: text };
  const bracketed = BRACKETED.exec(text);
  const inside = (bracketed?.[2] ?? bracketed?.[3])?.trim();
  // `Pressure bar(a)`: here the brackets are a part of the unit.
  const trailing = isUnit && !(inside && isUnit(inside)) ? trailingUnit(text, isUnit) : undefined;
  if (trailing) return trailing;
  if (bracketed && inside) return { name: bracketed[1]!.replace(/[\s,]+$/, ''), unit: inside };
  const [, name, unit] = /^(.*\S) ?, ?([^,\d][^,]*)$/.exec(text) ?? [];
  return name && unit && (isUnit?.(unit) ?? true) ? { name, unit } : { name: text };
}

/** The longest end of the header that is a unit. */
function trailingUnit(
  text: string,
  isUnit: (text: string) => boolean,
): { name: string; unit: string } | undefined {
  for (const { index } of text.matchAll(/[\s_,/:]|.(?=%$)/g)) {
    const unit = text.slice(index + 1).trim();
    const name = text.slice(0, index + 1).replace(BEFORE_UNIT, '');
    if (name && unit && !/^[([]/.test(unit) && isUnit(unit)) return { name, unit };
  }
  return undefined;
}

/** Lower case, without accents, words parted by single spaces: `Förder-Höhe` gives `forder hohe`. */
export function plainWords(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}
