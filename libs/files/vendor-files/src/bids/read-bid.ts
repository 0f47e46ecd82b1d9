import type { ReadQuote } from '@pumpselect/bids';
import type { InputFile } from '@pumpselect/input';
import { type FilesRead, readFiles, refuseUnknownSheets } from '../files/read-files';
import { reasonToSkip, skipped } from '../files/read-worksheets';
import { optionsFor, optionsForSheet } from '../options/file-options';
import type { ImportContext } from '../prepare-import';
import { Drafts } from '../pumps/drafts';
import type { Reading } from '../reading/source';
import { Findings } from '../report/findings';
import type { ImportReport, TableReading } from '../report/import-report';
import type { BidOptions } from './bid-options';
import { bidReport } from './bid-report';
import { chosenOffers, refuseSharedCurves, statementsFor, withinLimit } from './chosen-offers';
import { withTermsLifted } from './json-terms';
import { offersOf } from './offers';
import type { Part } from './part';
import { type ReadOffer, readOffer } from './read-offer';
import { isReply, withoutForm } from './read-reply';
import { partsOfTable } from './table-parts';

export interface ReadBid {
  report: ImportReport;
  /** None unless the report is accepted. */
  quotes: ReadQuote[];
}

/** Reads a quotation. It stores nothing. Input past a limit throws a LimitError; every other fault is in the report. */
export async function readBid(
  file: InputFile,
  options: BidOptions,
  { limits, onProgress }: Pick<ImportContext, 'limits' | 'onProgress'>,
): Promise<ReadBid> {
  const findings = new Findings();
  const reading = { limits, onProgress, findings, drafts: new Drafts(findings, limits) };
  const { parts: all, read } = await partsOf(file, options, reading);
  const parts = withinLimit(all, options, file.name, findings);
  if (parts.length === 0 && findings.counts.error === 0)
    findings.error(
      'no-offer',
      'it offers no pump; a bid needs lines such as "Vendor", "Model" and "Rated flow", or a curve',
      { file: file.name },
    );
  const found = offersOf(parts);
  refuseSharedCurves(found, file.name, findings);
  const offers = findings.counts.error > 0 ? [] : chosenOffers(found, options, file.name, findings);
  const [vendor, other] = new Set(
    parts.flatMap((part) => (part.sheet || !options.vendor ? (part.vendor ?? []) : [])),
  );
  const own = { ...options, vendor: (other ? undefined : vendor) ?? options.vendor };
  const context = { limits, onProgress, findings, file: file.name, impellersGiven: new Map<Part, number>() };
  const done: ReadOffer[] = [];
  for (const offer of offers)
    done.push(await readOffer(offer, statementsFor(offer, offers, parts, findings), own, context));
  const report = bidReport(read, findings, done);
  return { report, quotes: report.accepted ? done.flatMap(({ quote }) => quote ?? []) : [] };
}

async function partsOf(
  file: InputFile,
  options: BidOptions,
  reading: Reading,
): Promise<{ parts: Part[]; read: FilesRead }> {
  const { findings } = reading;
  const parts: Part[] = [];
  const left: TableReading[] = [];
  const sheets: { sheet?: string }[] = [];
  const read = await readFiles([file], options, reading, {
    tables(tables, about) {
      sheets.push(...tables);
      const isOfForm = isReply(tables);
      for (const table of withoutForm(tables, findings)) {
        const place = { file: table.file, ...(table.sheet !== undefined && { sheet: table.sheet }) };
        const own = optionsForSheet(table.sheet, optionsFor(table.file, options));
        // A sheet about the motor is kept for its rating.
        const skip = reasonToSkip({
          ...about,
          oneOfSeveralSheets: false,
          table: isOfForm ? { ...table, sheet: undefined } : table,
          place,
          options: own,
          cover: {},
        });
        if (skip) left.push(skipped(place, findings, ...skip));
        else
          for (const part of partsOfTable(table, about, { isMapped: !!own.mapping, isOfForm }, findings))
            parts.push(part);
      }
    },
    json: withTermsLifted,
    async document(one, givesCurves) {
      // Loaded here, so that a command that reads only tables starts as quickly as it can.
      const { partsOfDocument } = await import('./document-parts.js');
      parts.push(...(await partsOfDocument(one, givesCurves, optionsFor(one.name, options), reading)));
    },
  });
  refuseUnknownSheets(options, sheets, reading);
  const saying = parts.filter(
    ({ statements, sheet, document, vendor }) =>
      statements.length > 0 || vendor || sheet?.rows.length || document,
  );
  return { parts: saying, read: { ...read, tables: [...read.tables, ...left] } };
}
