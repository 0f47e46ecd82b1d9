import { Injectable } from '@nestjs/common';
import { Database, storable } from '@pumpselect/database';
import { integerPosition } from '@pumpselect/requests';
import { LessThan } from 'typeorm';
import { AuditRow } from './audit.entity';

@Injectable()
export class AuditRepository {
  constructor(private readonly database: Database) {}

  async insert(actor: string, action: string, detail: string): Promise<void> {
    await this.database.repository(AuditRow).insert({ actor, action, detail: storable(detail) });
  }

  /** Newest first. */
  page(last: number | null, take: number): Promise<AuditRow[]> {
    const where = last === null ? {} : { seq: LessThan(integerPosition(last)) };
    return this.database.repository(AuditRow).find({ where, order: { seq: 'DESC' }, take });
  }
}
