import { Injectable } from '@nestjs/common';
import { nameKey } from '@pumpselect/curves';
import { InputError } from '@pumpselect/input';
import { Database, NotFoundError } from '@pumpselect/platform';
import { Equals, IsOptional, IsString, IsUUID } from 'class-validator';
import { LISTINGS } from '../catalog.entity';
import type { CatalogVersion } from './catalog-version';
import { Versions } from './versions';

/** What to take out of the catalog. Give one of the three. */
export class RetireRequest {
  @IsOptional()
  @IsUUID('loose')
  pumpId?: string;

  /** All of a vendor's pumps. Letter case and spacing do not matter. */
  @IsOptional()
  @IsString()
  vendor?: string;

  /** All synthetic pumps: the demo catalog. */
  @IsOptional()
  @Equals(true)
  synthetic?: true;
}

interface Listed {
  pumpId: string;
  vendor: string;
  model: string;
}

/** Takes pumps out of the catalog. Nothing is deleted: stored results keep their revisions. */
@Injectable()
export class Retirement {
  constructor(
    private readonly database: Database,
    private readonly versions: Versions,
  ) {}

  retire(request: RetireRequest, actor: string): Promise<CatalogVersion> {
    const { pumpId, vendor, synthetic } = request;
    if ([pumpId, vendor, synthetic].filter(Boolean).length !== 1) {
      throw InputError.at('', 'give exactly one of pumpId, vendor and synthetic');
    }
    return this.versions.exclusively(async () => {
      const pumps = await this.find(request);
      const [first] = pumps;
      if (!first) {
        const what = pumpId ? `pump ${pumpId}` : vendor ? `pump of "${vendor}"` : 'synthetic pump';
        throw new NotFoundError(`The catalog holds no ${what}.`);
      }
      const what = pumpId
        ? `${first.vendor} ${first.model}`
        : vendor
          ? `all of ${first.vendor}`
          : 'the demo catalog';
      const changes = pumps.map((pump) => ({ pumpId: pump.pumpId, revisionId: null }));
      return this.versions.publish(changes, { action: 'retire', description: `Retired ${what}`, actor });
    });
  }

  private async find({ pumpId, vendor, synthetic }: RetireRequest): Promise<Listed[]> {
    const pumps = await this.database.query<Listed>(
      `SELECT l.pump_id AS "pumpId", r.vendor, r.model FROM ${LISTINGS}
       WHERE l.to_version IS NULL AND ($1::uuid IS NULL OR l.pump_id = $1) AND (r.synthetic OR NOT $2)`,
      [pumpId ?? null, synthetic ?? false],
    );
    return vendor ? pumps.filter((pump) => nameKey(pump.vendor) === nameKey(vendor)) : pumps;
  }
}
