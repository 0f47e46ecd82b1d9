import { Injectable } from '@nestjs/common';
import { Database, type Page, pageOf, type PageQuery, storable } from '@pumpselect/platform';
import { LessThan } from 'typeorm';
import { AuditRow } from './access.entity';

/** A change to the catalog or to the keys. */
export interface AuditRecord {
  at: string;
  /** The name of the key that made the change. */
  actor: string;
  /** Such as `key.create` or `catalog.import`. */
  action: string;
  detail: string;
}

@Injectable()
export class Audit {
  constructor(private readonly database: Database) {}

  /** Call it within the transaction that makes the change. */
  async record(actor: string, action: string, detail: string): Promise<void> {
    await this.database.repository(AuditRow).insert({ actor, action, detail: storable(detail) });
  }

  list(query: PageQuery): Promise<Page<AuditRecord>> {
    return pageOf(
      query,
      (last, take) =>
        this.database
          .repository(AuditRow)
          .find({ where: last === null ? {} : { seq: LessThan(last) }, order: { seq: 'DESC' }, take }),
      ({ seq }) => seq,
      ({ at, actor, action, detail }) => ({ at: at.toISOString(), actor, action, detail }),
    );
  }
}
