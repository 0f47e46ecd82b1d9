// Reads one offer: its terms, then its pump, apart from those of every other offer in the file.
import type { QuotedPump, ReadQuote } from '@pumpselect/bids';
import { nameKey } from '@pumpselect/curves';
import { type FilesRead, readFiles } from '../files/read-files';
import { optionsFor } from '../options/file-options';
import { type ImportContext, importFrom } from '../prepare-import';
import type { DraftPump } from '../pumps/drafts';
import { CellReader } from '../reading/cell-reader';
import { PumpFacts } from '../reading/pump-facts';
import { optionFacts } from '../reading/rivals';
import type { Reading } from '../reading/source';
import type { Findings } from '../report/findings';
import type { ImportReport } from '../report/import-report';
import { quoted } from '../report/wording';
import type { Facts } from '../vocabulary/roles';
import type { BidOptions } from './bid-options';
import { definedOnly } from '../defined-only';
import { readOfferTables, withoutImpellerLine } from './offer-tables';
import { isOfOnePump, isSameModel, type Offer } from './offers';
import type { Part } from './part';
import { besideCurves } from './plain-figures';
import { withFigures } from './quote-figures';
import { type MarkedStatement, settleTerms } from './settle-terms';
import { type Figures, LOOSE } from './terms';

export interface OfferContext extends Pick<ImportContext, 'limits' | 'onProgress'> {
  file: string;
  /** Of the terms. Those of the curves are in the offer's report. */
  findings: Findings;
  /** The diameter that a part's curves, which name none, were taken to be of. */
  impellersGiven: Map<Part, number>;
}

export interface ReadOffer {
  report: ImportReport;
  quote?: ReadQuote;
}

interface ReadPump {
  report: ImportReport;
  pump?: QuotedPump;
  doubts?: string[];
}

const MOST_CHOICES = 50;

export async function readOffer(
  offer: Offer,
  statements: MarkedStatement[],
  options: BidOptions,
  context: OfferContext,
): Promise<ReadOffer> {
  const { findings, file } = context;
  const { parts, impeller: line, place = { file } } = withoutImpellerLine(offer.parts);
  const hasCurves = parts.some((part) => part.hasCurves && part.sheet);
  const stated = hasCurves ? besideCurves(statements, options, findings) : statements;
  const ofLine = line && {
    ...line,
    name: 'impeller' as const,
    rank: LOOSE + 1,
    place: { ...place, ...line.at },
    mark: parts[0]!.mark,
  };
  const hasOffered = stated.some(({ name }) => name === 'impeller');
  const { inFile, figures } = settleTerms(
    [...stated, ...(ofLine && !hasOffered ? [ofLine] : [])],
    options,
    findings,
  );
  const drawnMm =
    (ofLine && hasOffered ? settleTerms([ofLine], options, findings).inFile : inFile).impellerMm ??
    figures.impellerMm;

  const own = { ...options, model: offer.model ?? options.model, impeller: undefined };
  let read = await readPump(parts, own, context);
  const heads = (): (number | null)[] =>
    read.pump?.curves.flatMap(({ quantity, impellerMm }) => (quantity === 'head_m' ? impellerMm : [])) ?? [];
  // Curves that name no impeller are those of the one that the file names.
  if (drawnMm && heads().includes(null)) {
    refuseSecondImpeller(offer, drawnMm, context);
    const impeller = options.diameterUnit === 'in' ? drawnMm / 25.4 : drawnMm;
    read = await readPump(parts, { ...own, impeller }, context);
  }
  const { report, pump, doubts } = read;
  if (!pump) return { report };
  const [only, ...others] = heads();
  const offered: Figures = {
    ...figures,
    impellerMm: figures.impellerMm ?? (others.length === 0 ? (only ?? undefined) : undefined),
  };
  if (others.length > 0 && !offered.impellerMm) {
    const message = `the curves of ${quoted(pump.model)} show ${heads().length} impellers, and none is named as offered; add a line "Offered impeller", or give the option impeller`;
    findings.warn('no-offered-impeller', message, { file });
  }
  warnOfOverruledData(pump, offered, options, context);
  return {
    report,
    quote: { tag: offer.tag ?? null, ...withFigures(pump, offered), ...(doubts && { doubts }) },
  };
}

/** One curve cannot be that of two offers with different impellers. */
function refuseSecondImpeller(
  { parts }: Offer,
  mm: number,
  { impellersGiven, findings, file }: OfferContext,
): void {
  for (const part of parts.filter(({ hasCurves }) => hasCurves)) {
    const other = impellersGiven.get(part) ?? mm;
    impellersGiven.set(part, other);
    if (other === mm) continue;
    const message = `its curve names no impeller, and could be that of the ${other} mm or of the ${mm} mm offer; write "Impeller" and its diameter above it`;
    findings.error('curve-of-two-impellers', message, { file, sheet: part.sheet?.table.sheet });
  }
}

async function readPump(parts: Part[], options: BidOptions, context: OfferContext): Promise<ReadPump> {
  let withoutCurves: QuotedPump | undefined;
  const { limits, onProgress, file } = context;
  const { report, revisions } = await importFrom(
    { confirm: options.confirm },
    { limits, onProgress },
    async (reading) => {
      const { tables, cover } = await readOfferTables(parts, options, reading);
      const read: FilesRead = { files: 1, tables, pages: [] };
      for (const { document } of parts.filter(({ hasCurves }) => hasCurves)) {
        if (!document) continue;
        const pages = document.pages?.join();
        const ofFile = {
          ...optionsFor(document.file.name, options),
          worksheets: undefined,
          files: undefined,
        };
        const own = await readFiles([document.file], { ...ofFile, ...(pages && { pages }) }, reading);
        read.tables.push(...own.tables);
        read.pages.push(...own.pages);
      }
      if (reading.drafts.all.length > 0) choosePump(options, file, reading);
      else if (reading.findings.counts.error === 0 && needsNoCurves(parts, options)) {
        const { data, ...printed } = parts.find(({ document }) => document?.pump)?.document?.pump ?? {};
        const own = {
          model: printed.model,
          speed: printed.speedRpm,
          stages: printed.stages,
          ...definedOnly(options),
        };
        const pump = pumpWithoutCurves(cover, own, file, reading);
        withoutCurves = pump && { ...data, ...pump };
        reading.drafts.mayBeEmpty = true;
      }
      return read;
    },
  );
  return { report, pump: revisions[0]?.data ?? withoutCurves, doubts: revisions[0]?.doubts };
}

/** Curves that could not be read are a fault, and so is a document that gives neither curves nor a term. */
function needsNoCurves(parts: Part[], { price, ratedHead }: BidOptions): boolean {
  if (parts.some(({ hasCurves, sheet }) => hasCurves && sheet)) return false;
  return (
    !!(price ?? ratedHead) || parts.some(({ sheet, statements }) => sheet ?? statements.some(isOfOnePump))
  );
}

/** An offer is of one pump. The options tell it from the others that its curves show. */
function choosePump(options: BidOptions, file: string, { drafts, findings }: Reading): void {
  let pumps = drafts.all;
  const valuesOf = {
    model: ({ identity }: DraftPump) => identity.model,
    speed: ({ identity }: DraftPump) => identity.speedRpm,
    stages: ({ identity }: DraftPump) => identity.stages,
  };
  for (const option of ['model', 'speed', 'stages'] as const) {
    const valueOf = (pump: DraftPump): string => String(valuesOf[option](pump));
    const choices = [...new Map(pumps.map((pump) => [nameKey(valueOf(pump)), valueOf(pump)])).values()];
    if (choices.length < 2) continue;
    const given = options[option];
    pumps = pumps.filter((pump) => isSameModel(valueOf(pump), String(given)));
    if (pumps.length > 0) continue;
    const problem = `its curves are of ${choices.length} pumps, and ${given === undefined ? 'it does not say which is offered' : `none has the ${option} ${quoted(given)}`}`;
    return findings.ask(option, problem, { file }, choices.slice(0, MOST_CHOICES));
  }
  if (pumps.length > 1)
    return findings.error('several-vendors', 'its curves are of several vendors; send a file for each', {
      file,
    });
  drafts.keepOnly(pumps);
}

function pumpWithoutCurves(
  cover: Facts,
  options: BidOptions,
  file: string,
  { findings }: Reading,
): QuotedPump | undefined {
  const place = { file };
  const source = {
    table: { file, rows: [] },
    place,
    options,
    names: [],
    oneOfSeveral: false,
    oneOfSeveralSheets: false,
    records: false,
    cover,
  };
  const facts = { ...definedOnly(optionFacts(options)), ...cover };
  const reader = new PumpFacts(new CellReader(source, [], findings), findings, options);
  const identity = reader.identity(facts);
  if (!identity) return undefined;
  const { vendor, model, speedRpm = null, stages = 1 } = identity;
  if (!vendor) findings.ask('vendor', 'the vendor is not stated', place);
  if (!model) findings.ask('model', 'the model is not stated', place);
  const attributes = definedOnly({ ...reader.attributes(facts), currencySign: undefined });
  return vendor && model ? { vendor, model, speedRpm, stages, ...attributes, curves: [] } : undefined;
}

/** Of the typed terms that a file gives as the pump's data. */
function warnOfOverruledData(
  pump: QuotedPump,
  figures: Figures,
  options: BidOptions,
  { findings, file }: OfferContext,
): void {
  const fields = {
    material: 'material',
    maxPressure: 'maxPressureBar',
    minTemperature: 'minTemperatureC',
    maxTemperature: 'maxTemperatureC',
    testGrade: 'testGrade',
  } as const;
  for (const [option, field] of Object.entries(fields)) {
    const [given, stated] = [options[option as keyof typeof fields], pump[field]];
    if (given === undefined || stated === undefined || stated === figures[field]) continue;
    findings.warn(
      'term-overruled',
      `the file gives ${field} as ${stated}, but ${quoted(given)} was typed in, and is used`,
      { file },
    );
  }
}
