import { Injectable } from '@nestjs/common';
import { type Page, pageOf, type PageQuery } from '@pumpselect/requests';
import type { AuditRecord } from './audit.dto';
import { AuditRepository } from './audit.repository';

@Injectable()
export class AuditService {
  constructor(private readonly records: AuditRepository) {}

  /** Call it within the transaction that makes the change. */
  record(actor: string, action: string, detail: string): Promise<void> {
    return this.records.insert(actor, action, detail);
  }

  list(query: PageQuery): Promise<Page<AuditRecord>> {
    return pageOf(
      query,
      (last, count) => this.records.page(last, count),
      ({ seq }) => seq,
      ({ at, actor, action, detail }) => ({ at: at.toISOString(), actor, action, detail }),
    );
  }
}
