import type { Facts } from './roles';

const NUMBER = String.raw`(?<![\p{L}\d.,])(\d+(?:[.,]\d+)?)`;
const END = String.raw`(?![\p{L}\d])`;
const LENGTH = String.raw`(mm|inch(?:es)?|in(?! +\p{L})|["″])`;
const DIAMETER = String.raw`(?:[Øø⌀]|(?<![\p{L}\d])(?:impeller|imp|trim|diam(?:eter|etro|ètre)?|di[áâ]metro|dia|laufrad(?:durchmesser)?|durchmesser|girante|impulsor|rodete|roue|rotor|d2?(?= ?=)|^d(?= ?\d\d))\.?)`;

const pattern = (source: string): RegExp => new RegExp(source, 'iu');

/** Each takes a figure out of a label: `2900 rpm`, `3 stages`, `Ø200`, `8 in`, `60 %`. */
const FIGURES: [RegExp, (figure: string, unit?: string) => Facts][] = [
  [
    pattern(
      String.raw`(?:\bn ?= ?)?(?<![\p{L}\d.,])(\d{1,2}[., ]\d{3}|\d{3,5})[ _]?(?:rpm|1/min|min[-⁻][1¹]|[ur]/min|tr/min|giri/min)${END}`,
    ),
    (figure) => ({ speed: { cell: Number(figure.replace(/\D/g, '')) } }),
  ],
  [
    pattern(`${NUMBER}[ _-]?(?:stages?|stufen|stufig|stadi|etapas|[ée]tages|est[áa]gios)${END}`),
    (cell) => ({ stages: { cell } }),
  ],
  [
    pattern(
      String.raw`(?:${DIAMETER}[ _:=]{0,3}){1,3}(\d+(?:[.,]\d+)?)[ _]?[([]?${LENGTH}?${END}[)\]]?(?![-/.,]\d)`,
    ),
    (cell, unit) => ({ impeller: { cell, unit } }),
  ],
  [pattern(`${NUMBER}[ _]?[([]?${LENGTH}${END}[)\\]]?`), (cell, unit) => ({ impeller: { cell, unit } })],
  [
    pattern(String.raw`(?<![\p{L}\d.,])([1-9]\d(?:[.,]\d)?) ?%`),
    (cell) => ({ efficiency: { cell, unit: '%' } }),
  ],
  [pattern(`${NUMBER} ?hz${END}`), () => ({})],
  [
    pattern(String.raw`(?<![\p{L}\d])(all)(?: impellers| diameters| trims)?(?![\p{L}\d'’])`),
    (cell) => ({ impeller: { cell } }),
  ],
];

/** A traced curve's name, as `diameter_stages_quantity`. */
const TRACED_NAME = /^(\d+(?:[.,]\d+)?|all)[_ ](\d{1,2})[_ ](?!stag|stuf|stad|[eé]ta[gp]|est)(?=\p{L})/iu;
const NAMED_MODEL = /^(?:model[lo]{0,2}|modèle|pump) ?[:=] ?(.+)$/i;

/** The figures in a label, and the text without them. An efficiency among them is the level of a contour. */
export function takeFacts(label: string): { facts: Facts; text: string } {
  const facts: Facts = {};
  let text = label.replace(/\s+/g, ' ').replace(/(?<=\p{L})(?:x|vs)flow$/iu, '');
  if (/^\d(?:\.\d+)?e\+?\d+$/i.test(text)) text = String(Number(text));
  const [, model] = NAMED_MODEL.exec(text) ?? [];
  if (model) return { facts: { model: { cell: model } }, text: '' };
  const [traced, impeller, stages] = TRACED_NAME.exec(text) ?? [];
  if (traced) {
    Object.assign(facts, { impeller: { cell: impeller }, stages: { cell: stages } });
    text = text.slice(traced.length);
  }
  for (const [figure, factsOf] of FIGURES) {
    const [found, number, unit] = figure.exec(text) ?? [];
    if (!found) continue;
    const more = factsOf(number!, unit);
    if (Object.keys(more).some((role) => role in facts)) continue;
    Object.assign(facts, more);
    text = text.replace(figure, ' ');
  }
  return { facts, text };
}
