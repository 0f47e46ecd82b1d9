import { Module } from '@nestjs/common';
import { AccessModule } from '@pumpselect/access';
import { CatalogModule } from '@pumpselect/catalog';
import { EvaluationsModule } from '@pumpselect/evaluations';
import { ImportsModule } from '@pumpselect/imports';
import { JobsModule } from '@pumpselect/jobs';
import { AwardRow } from './awards/award.entity';
import { AwardsRepository } from './awards/awards.repository';
import { AwardsService } from './awards/awards.service';
import { BidRevisionRow, BidRow } from './bids/bid.entity';
import { BidsRepository } from './bids/bids.repository';
import { BidsService } from './bids/bids.service';
import { EnquiryDocumentsService } from './documents/enquiry-documents.service';
import { EnquiriesRepository } from './enquiries.repository';
import { EnquiriesService } from './enquiries.service';
import { EnquiryStore } from './enquiry-store.service';
import { EnquiryRow } from './enquiry.entity';
import { BidUploadRow } from './uploads/bid-upload.entity';
import { BidSheetsProcessor, BidUploadProcessor } from './uploads/bid-upload.processor';
import { BidUploadsRepository } from './uploads/bid-uploads.repository';
import { BidUploadsService } from './uploads/bid-uploads.service';

export const ENQUIRY_ENTITIES = [EnquiryRow, BidUploadRow, BidRow, BidRevisionRow, AwardRow];
const EXPORTED = [
  AwardsService,
  BidsService,
  BidUploadsRepository,
  BidUploadsService,
  EnquiriesService,
  EnquiryDocumentsService,
  EnquiryStore,
];

@Module({
  imports: [AccessModule, CatalogModule, EvaluationsModule, ImportsModule, JobsModule],
  providers: [...EXPORTED, AwardsRepository, BidsRepository, EnquiriesRepository],
  exports: EXPORTED,
})
export class EnquiriesModule {
  /** Provided by the WorkerModule alone. */
  static readonly processors = [BidUploadProcessor, BidSheetsProcessor];
}
