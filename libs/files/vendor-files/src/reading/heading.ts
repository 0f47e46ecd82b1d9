import { nameKey } from '@pumpselect/curves';
import type { TableRow } from '@pumpselect/tables';
import { namesAKind } from '../vocabulary/attributes';
import type { Label } from '../vocabulary/label';
import { looksLikeModel } from '../vocabulary/names';
import type { Facts, Stated } from '../vocabulary/roles';
import { captionsOf } from './captions';
import { addFacts, withRival } from './rivals';
import { describesCurves, titleOf } from './titles';

/** What the lines above one block say. */
export interface Heading {
  facts: Facts;
  /** Those of the lines above the one that names the model. */
  aboveModel: Facts;
  /** The lowest first. */
  titles: Label[];
  /** A title that may be the model. */
  titleModel?: Stated;
  /** The lines that are left out unless a fact of theirs is read. */
  lines: TableRow[];
  /** What is left out of the lines that are used. */
  leftOut: { row: number; text: string }[];
  /** Titles whose figures stand beside words that are not the pump's name. */
  unsure: TableRow[];
}

/** What is known of the pump's name from outside a heading. */
export interface Naming {
  /** Its vendor and model. */
  names: string[];
  /** A title of words alone may be its model. */
  isOpen: boolean;
}

export function headingOf(
  lines: TableRow[],
  sheet: string | undefined,
  naming: Naming = { names: [], isOpen: true },
): Heading {
  const heading: Heading = { facts: {}, aboveModel: {}, titles: [], lines: [], leftOut: [], unsure: [] };
  const captions = lines.map(captionsOf);
  const hasModel = captions.some((caption) => caption?.facts.model);
  const titles = lines.map((line, index) => (captions[index] ? undefined : titleOf(line)));
  const isOpen = naming.isOpen && !hasModel && !titles.some((title) => looksLikeModel(title?.name));
  const names = [
    ...naming.names,
    ...captions.flatMap((caption) => [caption?.facts.vendor?.cell, caption?.facts.model?.cell]),
    ...titles.map((title) => (looksLikeModel(title?.name) ? title.name : undefined)),
  ].flatMap((name) => (name === undefined ? [] : nameKey(String(name))));
  const namesPump = (words: string): boolean => isOpen || names.some((name) => name.includes(nameKey(words)));
  for (const [index, line] of lines.entries()) {
    const at = { sheet, row: line.number };
    const caption = captions[index];
    const title = titles[index];
    if (title?.owner && !namesPump(title.owner)) {
      heading.unsure.push(line);
      continue;
    }
    const { facts, leftOut } = caption ?? title!;
    const { labels = [], name } = title ?? {};
    const own = placed(hasModel ? facts : withTypeAsModel(facts), at);
    const before = heading.titleModel;
    if (name && !hasModel) heading.titleModel = likelier({ cell: name, at }, before);
    if (own.model ?? heading.titleModel !== before) heading.aboveModel = { ...heading.facts };
    addFacts(heading.facts, own);
    heading.titles.unshift(...labels);
    const namesCurves = labels.some(describesCurves);
    if (!namesCurves) heading.lines.push(line);
    if (namesCurves || name || Object.keys(own).length > 0)
      heading.leftOut.push(...leftOut.map((text) => ({ row: line.number, text })));
  }
  return heading;
}

/** Printed catalogs call the model `Type`. */
function withTypeAsModel({ type, ...others }: Facts): Facts {
  if (!type) return others;
  const isModel = /\d/.test(String(type.cell)) && !namesAKind(String(type.cell));
  return { ...others, [isModel ? 'model' : 'type']: type };
}

function placed(facts: Facts, at: Stated['at']): Facts {
  const place = (stated: Stated): Stated => ({ ...stated, at, rivals: stated.rivals?.map(place) });
  return Object.fromEntries(Object.entries(facts).map(([role, stated]) => [role, place(stated)]));
}

/** `NX 32` is likelier than `Acme`. Two names that are as likely are rivals. */
function likelier(name: Stated, earlier: Stated | undefined): Stated {
  if (!earlier) return name;
  const [isCode, wasCode] = [name, earlier].map(({ cell }) => looksLikeModel(String(cell)));
  if (isCode === wasCode) return withRival(name, earlier);
  return isCode ? name : earlier;
}
