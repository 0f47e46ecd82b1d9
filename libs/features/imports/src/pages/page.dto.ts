import type { PagePoint } from '@pumpselect/tracing';
import { IsNumber, IsOptional, Max, Min } from 'class-validator';

/** A page of one of an import's files. */
export interface PagePlace {
  importId: string;
  /** As the report names it. It may be absent where the import has one PDF or picture. */
  file?: string;
  page: number;
}

/** Stored files, and what was read from them. */
export interface ReadFiles {
  uploadId: string;
  /** Each is JSON. The report is null until the files have been read. */
  reading(): Promise<{ options: string; report: string | null }>;
}

/** A page of files that belong to something other than an import. */
export interface UploadedPage extends Omit<PagePlace, 'importId'> {
  files: ReadFiles;
}

const A_NUMBER = { message: 'must be a number' };
const AN_ANGLE = { message: 'must be a number of degrees, from -360 to 360' };

/** A place on a line, measured as in a tracing. */
export class LineRequest {
  @IsNumber({}, A_NUMBER)
  x!: number;

  @IsNumber({}, A_NUMBER)
  y!: number;

  /** As in the page's tracing. */
  @IsOptional()
  @Min(-360, AN_ANGLE)
  @Max(360, AN_ANGLE)
  turn?: number;
}

export interface TracedLine {
  /** Empty where there is no line. */
  points: PagePoint[];
}
