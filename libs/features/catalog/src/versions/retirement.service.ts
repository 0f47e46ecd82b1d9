import { Injectable } from '@nestjs/common';
import { nameKey } from '@pumpselect/curves';
import { InputError } from '@pumpselect/input';
import { NotFoundError } from '@pumpselect/requests';
import { counted } from '@pumpselect/wording';
import type { CatalogVersion, RetireRequest } from './version.dto';
import { VersionsRepository } from './versions.repository';
import { VersionsService } from './versions.service';

/** Takes pumps out of the catalog. Nothing is deleted: stored results keep their revisions. */
@Injectable()
export class RetirementService {
  constructor(
    private readonly repository: VersionsRepository,
    private readonly versions: VersionsService,
  ) {}

  retire(request: RetireRequest, actor: string): Promise<CatalogVersion> {
    const { pumpId, vendor, synthetic } = request;
    if ([pumpId, vendor, synthetic].filter(Boolean).length !== 1) {
      throw InputError.at('', 'give exactly one of pumpId, vendor and synthetic');
    }
    return this.versions.exclusively(async () => {
      const listed = await this.repository.listedToday(request);
      const pumps = vendor ? listed.filter((pump) => nameKey(pump.vendor) === nameKey(vendor)) : listed;
      const [first] = pumps;
      if (!first) {
        const what = pumpId ? `pump ${pumpId}` : vendor ? `pump of "${vendor}"` : 'synthetic pump';
        throw new NotFoundError(`The catalog holds no ${what}.`);
      }
      const what = pumpId
        ? `${first.vendor} ${first.model}`
        : vendor
          ? `all of ${first.vendor} (${counted(pumps.length, 'pump')})`
          : 'the demo catalog';
      const changes = pumps.map((pump) => ({ pumpId: pump.pumpId, revisionId: null }));
      return this.versions.publish(changes, { action: 'retire', description: `Retired ${what}`, actor });
    });
  }
}
