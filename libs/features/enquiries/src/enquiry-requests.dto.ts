import { IsName, PageQuery } from '@pumpselect/requests';
import type { Project } from '@pumpselect/selection';
import { ArrayNotEmpty, IsObject, IsOptional, IsString, IsUUID } from 'class-validator';

const AN_EVALUATION = { message: 'must be the id of an evaluation' };
const TAGS = { message: 'must be a list of tags, such as ["P-101"]; leave it out for every service' };

export class NewEnquiry {
  /** A completed evaluation, alone or in a batch. */
  @IsUUID('loose', AN_EVALUATION)
  evaluationId!: string;

  @IsName()
  name!: string;

  /** Default: every service of the plant. */
  @IsOptional()
  @ArrayNotEmpty(TAGS)
  @IsString({ ...TAGS, each: true })
  tags?: string[];
}

/** Each field that is sent takes the place of the enquiry's own. */
export class EnquiryChange {
  @IsOptional()
  @IsName()
  name?: string;

  /** For services whose plant states none, such as `EUR`. Null clears it. */
  @IsOptional()
  @IsString({ message: 'must be a currency code, such as EUR' })
  currency?: string | null;

  /** What one unit of each other currency is worth, such as `{ "USD": 0.92 }`. */
  @IsOptional()
  @IsObject({ message: 'must be a rate for each currency, such as {"USD": 0.92}' })
  exchangeRates?: Record<string, number>;

  @IsOptional()
  @IsObject({ message: 'must be a set of fields: number, revision, preparedBy and checkedBy' })
  project?: Project;
}

export class EnquiryQuery extends PageQuery {
  /** Only those that were made from this evaluation. */
  @IsOptional()
  @IsUUID('loose', AN_EVALUATION)
  evaluationId?: string;

  /** For an admin. */
  @IsOptional()
  @IsName()
  team?: string;
}
