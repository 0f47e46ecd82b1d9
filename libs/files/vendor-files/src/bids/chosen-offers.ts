// Which offers of a file count, and which of the file's terms hold for each.
import type { Findings } from '../report/findings';
import { quoted } from '../report/wording';
import type { BidOptions } from './bid-options';
import { isOfOnePump, isSameModel, type Offer } from './offers';
import type { Part } from './part';
import type { MarkedStatement } from './settle-terms';
import { tagKey, tagsIn } from './tags';
import { BID_TERMS, termInWords, type TermName } from './terms';

const MOST_PARTS = 2000;
const MOST_CHOICES = 50;
/** Wherever a quotation states one of these, it holds for all its offers. */
const OF_THE_QUOTATION: TermName[] = ['quotationNo', 'currency', 'validUntil'];
const OF_ONE_PUMP = /^(?:price|rated|motorRating|impeller)/;

/** Of a whole catalog, only the parts of the model that the option names. */
export function withinLimit(parts: Part[], options: BidOptions, file: string, findings: Findings): Part[] {
  if (parts.length <= MOST_PARTS) return parts;
  const kept = parts.filter(({ model }) => !model || isSameModel(model, options.model));
  if (kept.length <= MOST_PARTS && kept.some(({ model }) => model)) return kept;
  findings.ask('model', `it has more than ${MOST_PARTS} offers, which is too many for one bid`, { file });
  return [];
}

/** The options `tag` and `model` pick among several offers. A tag that is typed for the only offer replaces its own. */
export function chosenOffers(all: Offer[], options: BidOptions, file: string, findings: Findings): Offer[] {
  const ask = (option: string, problem: string, choices: (string | undefined)[]): Offer[] => {
    findings.ask(
      option,
      problem,
      { file },
      [...new Set(choices.flatMap((one) => one ?? []))].slice(0, MOST_CHOICES),
    );
    return [];
  };
  let offers = all;
  const isWhole = all.some(({ tag }) => tag === options.tag);
  const typed = options.tag === undefined ? [] : isWhole ? [options.tag] : tagsIn(options.tag);
  const tagsOf = (some: Offer[]): Set<string> => new Set(some.flatMap(({ tag }) => (tag ? tagKey(tag) : [])));
  if (typed.length > 0) {
    const named = offers.filter(({ tag }) => typed.some((one) => tagKey(one) === tagKey(tag ?? '')));
    const isOneOffer = new Set(offers.map(({ parts }) => parts[0])).size === 1;
    if (tagsOf(offers).size < 2 || (isOneOffer && tagsOf(named).size < typed.length)) {
      const stated = offers.find(({ tag }) => tag)?.tag;
      if (stated && named.length === 0)
        findings.warn(
          'term-overruled',
          `the file gives the tag as ${quoted(stated)}, but ${quoted(options.tag!)} was typed in, and is used`,
          { file },
        );
      offers = (isOneOffer ? offers.slice(0, 1) : offers).flatMap((offer) =>
        typed.map((tag) => ({ ...offer, tag })),
      );
    } else if (tagsOf(named).size < typed.length)
      return ask(
        'tag',
        `it quotes several tags, but not ${quoted(options.tag!)}`,
        offers.map(({ tag }) => tag),
      );
    else offers = named;
  }
  const ofModel = offers.filter(({ model }) => model && isSameModel(model, options.model));
  if (ofModel.length > 0) offers = ofModel;
  else offers = withoutStrayPumps(offers, file, findings);
  const models = new Set(offers.map(({ model }) => model));
  // A PDF with a price on each page may as well be a price list.
  const isOffered = (offer: Offer): boolean =>
    hasOwnTerms(offer) && !offer.parts.some(({ document }) => document);
  if (tagsOf(all).size === 0 && models.size > 1 && !offers.every(isOffered))
    return ask('model', `it has ${models.size} pumps, and does not say which is offered`, [...models]);

  const [term] = [...BID_TERMS.map(({ name }) => name), 'impeller' as const].filter(
    (name) => OF_ONE_PUMP.test(name) && options[name] !== undefined,
  );
  if (term && new Set(offers.map(({ parts }) => parts[0])).size > 1) {
    const problem = `it has ${offers.length} offers, and the ${termInWords(term)} that was typed in can be that of one only`;
    return tagsOf(offers).size > 1
      ? ask(
          'tag',
          problem,
          offers.map(({ tag }) => tag),
        )
      : ask('model', problem, [...models]);
  }
  return offers;
}

function hasOwnTerms({ parts }: Offer): boolean {
  return parts.some(({ model, statements }) => model && statements.some(isOfOnePump));
}

/** Beside tagged offers, the curves of a model that none of them names are no offer. */
function withoutStrayPumps(offers: Offer[], file: string, findings: Findings): Offer[] {
  if (!offers.some(({ tag }) => tag)) return offers;
  return offers.filter((offer) => {
    if (offer.tag ?? hasOwnTerms(offer)) return true;
    const message = `${quoted(offer.model ?? '')} is offered for no tag, and is left out; if it is a tag's pump, write its model the same way there`;
    findings.warn('pump-left-out', message, { file });
    return false;
  });
}

/** An offer's own terms hold over those that it shares with others. */
export function statementsFor(
  offer: Offer,
  offers: Offer[],
  all: Part[],
  findings: Findings,
): MarkedStatement[] {
  const marked = (parts: Part[]): MarkedStatement[] =>
    parts.flatMap(({ statements, mark }) => statements.map((one) => ({ ...one, mark })));
  const isShared = (part: Part): boolean =>
    offers.some(({ parts }) => parts[0] !== offer.parts[0] && parts.includes(part));
  const found = marked(offer.parts.filter((part) => !isShared(part)));
  const lacking = (statements: MarkedStatement[]): MarkedStatement[] =>
    statements.filter(({ name }) => !found.some((own) => own.name === name));
  for (const part of offer.parts.filter(isShared)) {
    for (const statement of lacking(marked([part]))) {
      const { name, cell, place } = statement;
      if (part.tag || part.model || !OF_ONE_PUMP.test(name)) found.push(statement);
      else if (isOfOnePump(statement)) {
        const message = `the ${termInWords(name)} ${quoted(cell)} belongs to none of the ${offers.length} offers, and is left out; give it for each`;
        findings.warn('term-left-out', message, place);
      }
    }
  }
  const general = OF_THE_QUOTATION.flatMap((name) => {
    if (found.some((own) => own.name === name)) return [];
    const stated = all.flatMap(({ statements, mark }) =>
      statements.filter((one) => one.name === name).map((one) => ({ ...one, mark })),
    );
    return stated.every(({ cell }) => cell === stated[0]!.cell) ? stated.slice(0, 1) : [];
  });

  // The offer has its tag already, and a line may name several.

  return [...found, ...general].filter(({ name }) => name !== 'tag');
}

/** A table of curves that names neither a tag nor a model cannot be that of two models. */
export function refuseSharedCurves(offers: Offer[], file: string, findings: Findings): void {
  const models = new Map<Part, string>();
  for (const { model, parts } of offers) {
    for (const part of parts.filter(({ hasCurves, sheet, model: own }) => hasCurves && sheet && !own)) {
      const other = models.get(part) ?? model;
      if (!model || !other) continue;
      models.set(part, other);
      const namesModels = part.sheet!.rows.some(({ cells }) =>
        cells.some((cell) => isSameModel(String(cell), model)),
      );
      if (isSameModel(other, model) || namesModels) continue;
      const message = `its curve names no model, and could be that of ${quoted(other)} or of ${quoted(model)}; write "Tag" or "Model" and the name above it`;
      findings.error('curve-of-two-models', message, { file, sheet: part.sheet!.table.sheet });
    }
  }
}
