const TAG_OF_A_PUMP =
  /^(?:\d{1,4}[- ]?)?(?:P|PU|PA|PC|PM|GA)[- _]?\d{2,5}[- ]?(?:[A-Z](?:\W?[A-Z])*)?(?: \(\d+\))?$/;

/** `P-101, P-102` as two. `P-101 A/B` and `P-101 A, B` are one. */
export function tagsIn(text: string): string[] {
  const tags = text.split(/\s*(?:[,;&+]|\sand\s|\sund\s|\s\/\s)\s*|\/(?=\p{L}+-?\d)/u).filter(Boolean);
  return tags.length > 1 && tags.every((tag) => /\d/.test(tag)) ? [...new Set(tags)] : [text];
}

/** Equal for `P-101` and `p 101`. */
export function tagKey(tag: string): string {
  return tag.toLowerCase().replace(/[\s_\p{Dash}]/gu, '');
}

/** The tag of a sheet called `P-101`, or of its copy `P-101 (2)`. */
export function tagInName(name: string | undefined): string | undefined {
  return name && TAG_OF_A_PUMP.test(name) ? name.replace(/ \(\d+\)$/, '') : undefined;
}
