import { Module, type OnModuleInit } from '@nestjs/common';
import { AccessModule } from '@pumpselect/access';
import { ListingRow, RevisionRow, SketchRow, VersionRow } from './catalog.entity';
import { DoubtsRepository } from './doubts/doubts.repository';
import { DoubtsService } from './doubts/doubts.service';
import { PumpsRepository } from './pumps/pumps.repository';
import { PumpsService } from './pumps/pumps.service';
import { RevisionsRepository } from './revisions/revisions.repository';
import { RevisionsService } from './revisions/revisions.service';
import { SearchRepository } from './search.repository';
import { SketchesRepository } from './sketches/sketches.repository';
import { DemoService } from './versions/demo.service';
import { RetirementService } from './versions/retirement.service';
import { UndoService } from './versions/undo.service';
import { VersionsRepository } from './versions/versions.repository';
import { VersionsService } from './versions/versions.service';

export const CATALOG_ENTITIES = [RevisionRow, SketchRow, VersionRow, ListingRow];
const EXPORTED = [
  DoubtsService,
  PumpsService,
  RetirementService,
  RevisionsService,
  SearchRepository,
  UndoService,
  VersionsService,
];

@Module({
  imports: [AccessModule],
  providers: [
    ...EXPORTED,
    DemoService,
    DoubtsRepository,
    PumpsRepository,
    RevisionsRepository,
    SketchesRepository,
    VersionsRepository,
  ],
  exports: EXPORTED,
})
export class CatalogModule implements OnModuleInit {
  constructor(
    private readonly revisions: RevisionsService,
    private readonly demo: DemoService,
  ) {}

  /** The sketches and the demo catalog are up to date before any request or job is taken. */
  async onModuleInit(): Promise<void> {
    await this.revisions.reindex();
    await this.demo.followSettings();
  }
}
