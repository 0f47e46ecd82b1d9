import { questionsByVendor } from '@pumpselect/bids';
import { nameKey } from '@pumpselect/curves';
import { InputError } from '@pumpselect/input';
import { listItem, paperFor, titleBlock } from '../pdf/blocks';
import { Pages } from '../pdf/page';
import { footerOf } from '../project';
import { type BidReportSource, mainUnits, subtitleOf } from './source';

type Items = ReturnType<typeof questionsByVendor>[number]['items'];

/** One vendor's questions under each of its bids, numbered throughout so that a reply can name them. */
export function questionLists(pages: Pages, items: Items): void {
  let number = 0;
  for (const { tag, model, quotationNo, questions } of items) {
    if (questions.length === 0) continue;
    pages.need(44);
    pages.y += 3;
    pages.paragraph(`${tag}: ${model}${quotationNo ? `, quotation ${quotationNo}` : ''}`, { bold: true });
    for (const question of questions) listItem(pages, `${++number}.`, question, 20);
  }
}

/**
 * What is sent to one vendor: it shows no other bid, and no verdict, rank or cost.
 * A vendor with no bid throws an InputError from the call itself, before any byte.
 */
export function bidQuestionsPdf(source: BidReportSource & { vendor: string }): AsyncIterable<Uint8Array> {
  const { name, project, evaluation } = source;
  const isAsked = ({ vendor }: { vendor: string }): boolean => nameKey(vendor) === nameKey(source.vendor);
  const vendor = evaluation.services.flatMap(({ bids }) => bids).find(isAsked)?.vendor;
  if (vendor === undefined)
    throw InputError.at(
      'vendor',
      `there is no bid from "${source.vendor}"; give the name as its bid states it`,
    );
  const items = questionsByVendor(evaluation)
    .filter(isAsked)
    .flatMap((each) => each.items);
  const pages = new Pages(`Questions for ${vendor}: ${name}`, paperFor(mainUnits(source)));
  titleBlock(
    pages,
    'Questions on your bid',
    vendor,
    `${name} · ${subtitleOf(source, evaluation.evaluatedOn)}`,
    project,
  );
  pages.paragraph(
    items.some(({ questions }) => questions.length > 0)
      ? 'Please answer each question by its number. Where an answer changes your bid, send it again as a new revision.'
      : 'We have no questions on your bid at present.',
  );
  questionLists(pages, items);
  return pages.end(footerOf(project, `Questions for ${vendor}`, name));
}
