import { Module } from '@nestjs/common';
import { AccessModule } from '@pumpselect/access';
import { EnvelopeRow, ListingRow, RevisionRow, VersionRow } from './catalog.entity';
import { Doubts } from './doubts/doubts';
import { EnvelopeSearch } from './envelope-search';
import { Pumps } from './pumps/pumps';
import { Revisions } from './staging/revisions';
import { Staging } from './staging/staging';
import { Demo } from './versions/demo';
import { Retirement } from './versions/retirement';
import { Undo } from './versions/undo';
import { Versions } from './versions/versions';

export const CATALOG_ENTITIES = [RevisionRow, EnvelopeRow, VersionRow, ListingRow];
const SERVICES = [Demo, Doubts, EnvelopeSearch, Pumps, Retirement, Revisions, Staging, Undo, Versions];

@Module({ imports: [AccessModule], providers: SERVICES, exports: SERVICES })
export class CatalogModule {}
