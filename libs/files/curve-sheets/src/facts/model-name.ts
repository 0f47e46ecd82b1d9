// Picks a model's name out of a heading or a label: `NX 50-200` of `Performance curves NX 50-200, 50 Hz`.
import { plain } from '../text/phrases';
import { RPM, STAGE_WORDS } from './values';

/** Words that have a figure after them, and name no model. */
const NO_SERIES = new RegExp(
  String.raw`^(?:iso|en|din|ansi|asme|astm|aisi|api|iec|uni|nbr|bs|nema|hi|dn|pn|nps|ip|ie|mei|rev|ver|fig|no|nr|n|page|pag|seite|blatt|sheet|pagina|table|tabelle|tabla|figure|chart|section|version|size|type|typ|serie|series|tel|fax|` +
    String.raw`npshr?|p|d|h|q|m|t|eta|bep|grade|class|annex|curve|curva|kennlinie|courbe|speed|date|of|at|max|min|rpm|${STAGE_WORDS})\.?$`,
);
const UNIT = new RegExp(
  String.raw`^(?:hz|kw|hp|cv|w|v|mm|m|in|ft|bar|kg|gpm|l\/|m3|cst|°|%|"|pol[eio]|${STAGE_WORDS}|${RPM})(?![a-z]{2})`,
);
const FIGURES = /^\d[\dA-Za-z./×+-]*$/;

export function modelIn(text: string): string | undefined {
  for (const part of text.split(/[;:|·•=]|,(?!\d)|\s[-–—]\s|\s\(/)) {
    const words = part.trim().split(/\s+/);
    const isFigure = (at: number): boolean =>
      FIGURES.test(words[at] ?? '') &&
      !UNIT.test(plain(words[at + 1] ?? '')) &&
      !UNIT.test(plain(words[at]!).replace(/^[\d.,x*]+/, '')) &&
      !isDate(words[at]!);
    for (const [at, word] of words.entries()) {
      if (NO_SERIES.test(plain(/^\D*/.exec(word)![0]).replace(/[-:]$/, '')) && !/^[A-Z]$/.test(word))
        continue;
      const isCode =
        /^\p{Lu}\p{Ll}+\d+[-/]\d[\w./-]*$/u.test(word) ||
        /^[A-Z][A-Z().-]*\d[\w./×+-]*$/.test(word) ||
        (/^\d+[A-Z]{2,}[\d-][\w./-]*$/.test(word) && isFigure(at));
      const isSeries =
        /^[A-Z][A-Z()/-]+$/.test(word) ||
        (/^\p{Lu}[\p{L}-]*$/u.test(word) &&
          (/\d[-/x×]\d/.test(words[at + 1] ?? '') || /^\S+ \d{2,3}$/.test(text)));
      if (!isCode && !(isSeries && isFigure(at + 1))) continue;
      let end = at + 1;
      while (isFigure(end)) end++;
      if (/^[A-Z]{1,2}$/.test(words[end] ?? '') && !isFigure(end + 1) && !UNIT.test(plain(words[end]!)))
        end++;
      return words.slice(at, end).join(' ').replace(/[.,]$/, '');
    }
  }
  return undefined;
}

function isDate(word: string): boolean {
  return /^(?:\d\d?[./-]){1,2}(?:19|20)\d\d$|^(?:19|20)\d\d(?:[./-]\d\d){0,2}$/.test(word);
}
