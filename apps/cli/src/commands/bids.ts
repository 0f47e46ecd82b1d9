import { IMPORT_OPTIONS } from '@pumpselect/vendor-files';
import { type Command, Option } from 'commander';
import {
  BID_FORMATS,
  type BidFlags,
  REQUEST_FORMATS,
  type RequestFlags,
  TERM_FLAGS,
} from '../bids/bid-flags';
import { flagOf, withImportOptions } from './import-options';
import { repeated, withListOptions, withOutput } from './options';

/** A bid changes no catalog, and none of it may be skipped. */
const READING_OPTIONS = IMPORT_OPTIONS.filter(({ name }) => name !== 'replace' && name !== 'skipFaulty');

function withDocumentOptions(command: Command, formats: readonly string[]): Command {
  return withListOptions(withOutput(command, formats))
    .option('--name <name>', "of the enquiry; default: the plant's")
    .addOption(new Option('--units <units>', "default: each service's own").choices(['si', 'us']));
}

export function addBids(program: Command): void {
  withDocumentOptions(program.command('enquiry <plant>'), REQUEST_FORMATS)
    .description("write the request to vendors; the workbook is also the vendor's reply form")
    .option('--tag <tag>', 'only this service; may be repeated', repeated)
    .action(async (path: string, flags: RequestFlags) =>
      (await import('../bids/enquiry.js')).enquiry(path, flags),
    );

  const bids = withDocumentOptions(program.command('bids <plant> <bids...>'), BID_FORMATS)
    .description("evaluate vendors' bids for a plant's services; each file is a bid of its own")
    .option('--tag <tag>', 'only this service; it is also the tag of bids that state none')
    .option('--catalog <file>', "vendors' published curves, to compare with; may be repeated", repeated)
    .option('--currency <code>', 'of the costs, where the plant names none')
    .option(
      '--rate <code=rate>',
      'what one unit of another currency is worth, such as USD=0.92; may be repeated',
      repeated,
    )
    .addHelpText(
      'after',
      '\nA term holds over what a file states. For one bid of several, name its file: --price beta.pdf=21000',
    )
    .action(async (path: string, paths: string[], flags: BidFlags) =>
      (await import('../bids/evaluate.js')).evaluateFiles(path, paths, flags),
    );
  for (const [name, description] of Object.entries(TERM_FLAGS))
    bids.option(`${flagOf(name)} <[file=]value>`, `a term: ${description}`, repeated);
  withImportOptions(bids, READING_OPTIONS);
}
