import { IntersectionType } from '@nestjs/swagger';
import { PumpFilter } from '@pumpselect/catalog';
import { IsName, IsSearchText, IsSwitch, PageQuery } from '@pumpselect/requests';
import { Transform } from 'class-transformer';
import { IsIn, IsOptional, IsString, IsUUID } from 'class-validator';

export class ServiceQuery {
  /** Of the service. A plant of one service needs none. */
  @IsSearchText()
  tag?: string;
}

export class OfferQuery extends ServiceQuery {
  /** The service's existing pump as it is run, rather than as it would be offered. */
  @IsSwitch()
  existing?: boolean;
}

export class UnitsQuery {
  /** Default: each service's own. */
  @IsOptional()
  @IsIn(['si', 'us'])
  units?: 'si' | 'us';
}

export class DocumentQuery extends UnitsQuery {
  /** Of the service. A plant of one service needs none. */
  @IsSearchText()
  tag?: string;
}

export class EnquiryDocumentQuery extends UnitsQuery {
  /** Default: pdf. */
  @IsOptional()
  @IsIn(['pdf', 'xlsx'])
  format?: 'pdf' | 'xlsx';
}

export class QuestionsQuery extends UnitsQuery {
  /** An enquiry with bids from one vendor needs none. */
  @IsOptional()
  @IsString()
  vendor?: string;
}

export class CurvesQuery {
  /** Adds each bid's curves. */
  @IsSwitch()
  curves?: boolean;
}

export class DataSheetQuery extends DocumentQuery {
  /** The service's existing pump as it is run, rather than as it would be offered. */
  @IsSwitch()
  existing?: boolean;
}

/** `a,b` is a list of two, as is a parameter that is given twice. */
function betweenCommas({ value }: { value: unknown }): unknown[] {
  return [value]
    .flat()
    .flatMap((each: unknown) => (typeof each === 'string' ? each.toLowerCase().split(',') : each));
}

export class ReportQuery extends DocumentQuery {
  /** `pdf` is the plant report, and the default; `xlsx` is the bid comparison. */
  @IsOptional()
  @IsIn(['pdf', 'xlsx', 'csv'])
  format?: 'pdf' | 'xlsx' | 'csv';

  /** With `xlsx`: the `pumpId` of each pump to compare, between commas. They are of one service's shortlist or near misses. Default: the whole shortlist. */
  @IsOptional()
  @Transform(betweenCommas)
  @IsUUID('loose', { each: true })
  pumps?: string[];
}

export class DifferencesQuery {
  /** The evaluation to compare with. Default: the one that this ran again. */
  @IsOptional()
  @IsUUID('loose')
  from?: string;
}

export class DryRunQuery {
  /** Checks the input, and changes nothing. */
  @IsSwitch()
  dryRun?: boolean;
}

/** A parameter that is given once is a list of one. */
const asList = ({ value }: { value: unknown }): unknown => (typeof value === 'string' ? [value] : value);

export class ListQuery {
  /** Assigns a pump list's column, as `[SHEET!]COLUMN=FIELD[:UNIT]`: `T=temperature:°C`, `Pv=bar(a)`, `Project=none`. May be repeated. */
  @IsOptional()
  @Transform(asList)
  @IsString({ each: true })
  column?: string[];

  /** The row of a pump list's header, as `[SHEET!]ROW`, or 0 for none. Default: it is looked for. May be repeated. */
  @IsOptional()
  @Transform(asList)
  @IsString({ each: true })
  headerRow?: string[];
}

export class NewBatchQuery extends IntersectionType(DryRunQuery, ListQuery) {
  /** Default: the file's. */
  @IsOptional()
  @IsName()
  name?: string;

  /** A plant with wrong rows runs without them, and without the rows that they bear on. So does one in JSON or YAML with wrong services. Default: it is refused whole. */
  @IsSwitch()
  keepGoodRows?: boolean;
}

export class ResultsQuery {
  /** Default: ndjson. */
  @IsOptional()
  @IsIn(['ndjson', 'csv', 'xlsx'])
  format?: 'ndjson' | 'csv' | 'xlsx';

  /** Of the workbook; the other formats are always metric. Default: `us` if every service is in US units. */
  @IsOptional()
  @IsIn(['si', 'us'])
  units?: 'si' | 'us';
}

export class SheetQuery {
  /** Default: csv. */
  @IsOptional()
  @IsIn(['csv', 'xlsx'])
  format?: 'csv' | 'xlsx';
}

export class TeamQuery {
  /** For an admin. Default: the key's own. */
  @IsOptional()
  @IsName()
  team?: string;
}

export class PumpQuery extends IntersectionType(PumpFilter, PageQuery) {}

export class ExportQuery extends IntersectionType(PumpFilter, SheetQuery) {}
