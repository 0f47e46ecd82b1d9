import { IntersectionType } from '@nestjs/swagger';
import { RevisionQuery } from '@pumpselect/catalog';
import { Type } from 'class-transformer';
import { IsInt, IsOptional, IsString, Max, Min } from 'class-validator';

const A_WIDTH = { message: 'must be a whole number of pixels, from 100 to 4000' };

export class FileQuery {
  /** As the report's `pages` name it. An import of one PDF or picture needs none. */
  @IsOptional()
  @IsString()
  file?: string;
}

class WidthQuery {
  /** In pixels, from 100 to 4000. Default: 1600. */
  @IsOptional()
  @Type(() => Number)
  @IsInt(A_WIDTH)
  @Min(100, A_WIDTH)
  @Max(4000, A_WIDTH)
  width?: number;
}

export class PageImageQuery extends IntersectionType(FileQuery, WidthQuery) {}

export class SourceImageQuery extends IntersectionType(RevisionQuery, WidthQuery) {}
