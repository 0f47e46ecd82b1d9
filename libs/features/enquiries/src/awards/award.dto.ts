import { applyDecorators } from '@nestjs/common';
import type { Award, BidEvaluation } from '@pumpselect/bids';
import type { PumpRevision } from '@pumpselect/curves';
import type { PlantSpec, RuleSets } from '@pumpselect/plants';
import type { Project } from '@pumpselect/selection';
import { Transform } from 'class-transformer';
import { IsOptional, IsUUID, Matches } from 'class-validator';
import type { BidRevision } from '../bids/bid.dto';

/** Free text, on several lines. Blank text counts as none. */
function IsStatement(): PropertyDecorator {
  return applyDecorators(
    IsOptional(),
    Transform(({ value }: { value: unknown }) =>
      typeof value === 'string' ? value.trim() || undefined : value,
    ),
    Matches(/^(?:[^\p{Cc}\p{Cs}]|[\t\r\n]){1,2000}$/u, {
      message: 'must be text of at most 2000 characters',
    }),
  );
}

export class AwardProposal {
  /** Of the service. */
  @Matches(/^[^\p{Cc}]+$/u, { message: "must be the tag of one of the enquiry's services" })
  tag!: string;

  @IsUUID('loose', { message: 'must be the id of a bid' })
  bidId!: string;

  /** Needed unless the bid ranks first, and to supersede an approved award. */
  @IsStatement()
  reason?: string;

  /** Why a rejected bid is accepted all the same. Needed for one. */
  @IsStatement()
  waiver?: string;
}

/** All that an award rests on: as it was proposed, and once it is approved, as it stood then. */
export interface AwardBasis {
  /** Of the enquiry. */
  name: string;
  plant: string;
  project: Project;
  /** The plant, with this service alone. */
  spec: PlantSpec;
  ruleSets: RuleSets;
  currency: string | null;
  exchangeRates: Record<string, number>;
  /** Of this service alone, with every bid's curves, the rates in force and the engine's version. */
  evaluation: BidEvaluation;
  /** What each of those bids quoted, and the hash of its file. */
  quotes: BidRevision[];
  /** Those that the bids were compared with. */
  catalogPumps: PumpRevision[];
}

export interface AwardWithBasis extends Award {
  basis: AwardBasis;
}
