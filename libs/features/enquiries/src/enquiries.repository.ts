import { Injectable } from '@nestjs/common';
import { Database } from '@pumpselect/database';
import { narrowed, type Scope, whereTeam } from '@pumpselect/requests';
import type { Repository } from 'typeorm';
import type { EnquiryQuery } from './enquiry-requests.dto';
import type { EnquirySummary } from './enquiry.dto';
import { EnquiryRow } from './enquiry.entity';

export type StoredEnquiry = Omit<EnquiryRow, 'spec'>;
/** `spec` is JSON: only a thread parses it. */
export type EnquiryWithSpec = StoredEnquiry & { spec: string };
export type EnquirySettings = Pick<EnquiryRow, 'name' | 'project' | 'currency' | 'exchangeRates'>;
type SummaryRow = Omit<EnquirySummary, 'createdAt'> & Pick<EnquiryRow, 'seq' | 'createdAt'>;

@Injectable()
export class EnquiriesRepository {
  constructor(private readonly database: Database) {}

  async insert(
    row: Omit<EnquiryWithSpec, 'seq' | 'currency' | 'exchangeRates' | 'version' | 'createdAt'>,
  ): Promise<void> {
    const { id, team, name, evaluationId, plant, createdBy, spec } = row;
    const json = [row.tags, row.ruleSets, row.suggestedBidders, row.project].map((each) =>
      JSON.stringify(each),
    );
    await this.database.query(
      `INSERT INTO enquiry (id, team, name, evaluation_id, plant, created_by, spec, tags, rule_sets, suggested_bidders,
                            project, exchange_rates, version)
       VALUES ($1, $2, $3, $4, $5, $6, $7::text::json, $8::text::json, $9::text::json, $10::text::json,
               $11::text::json, '{}', 0)`,
      [id, team, name, evaluationId, plant, createdBy, spec, ...json],
    );
  }

  find(id: string, scope: Scope): Promise<StoredEnquiry | null> {
    return this.rows.findOneBy({ id, ...whereTeam(scope) });
  }

  async specOf(id: string): Promise<string | undefined> {
    const sql = 'SELECT spec::text FROM enquiry WHERE id = $1';
    return (await this.database.query<{ spec: string }>(sql, [id]))[0]?.spec;
  }

  /** Locks the row until the transaction ends, and counts a change. Returns the version before; undefined if it is gone. */
  async beginChange(id: string): Promise<number | undefined> {
    const sql = 'UPDATE enquiry SET version = version + 1 WHERE id = $1 RETURNING version - 1 AS version';
    return (await this.database.query<{ version: number }>(sql, [id]))[0]?.version;
  }

  /** Newest first. */
  async page(
    query: EnquiryQuery,
    scope: Scope,
    last: number | null,
    count: number,
  ): Promise<{ seq: string; summary: EnquirySummary }[]> {
    const rows = await this.database.query<SummaryRow>(
      `SELECT seq, id, name, team, evaluation_id AS "evaluationId", plant, tags, json_build_object(
                'bids', (SELECT count(*) FROM bid WHERE enquiry_id = e.id AND withdrawn_at IS NULL),
                'proposed', (SELECT count(*) FROM award WHERE enquiry_id = e.id AND status = 'proposed'),
                'awarded', (SELECT count(*) FROM award WHERE enquiry_id = e.id AND status = 'approved')
              ) AS counts, created_by AS "createdBy", created_at AS "createdAt"
       FROM enquiry e
       WHERE ($1::text IS NULL OR team = $1) AND ($2::uuid IS NULL OR evaluation_id = $2)
         AND ($3::bigint IS NULL OR seq < $3)
       ORDER BY seq DESC LIMIT $4`,
      [whereTeam(narrowed(scope, query.team)).team ?? null, query.evaluationId ?? null, last, count],
    );
    return rows.map(({ seq, createdAt, ...row }) => ({
      seq,
      summary: { ...row, createdAt: createdAt.toISOString() },
    }));
  }

  async update(id: string, settings: EnquirySettings): Promise<void> {
    await this.rows.update({ id }, settings);
  }

  /** Its bids and their uploads go with it. */
  async delete(id: string): Promise<void> {
    await this.rows.delete({ id });
  }

  private get rows(): Repository<EnquiryRow> {
    return this.database.repository(EnquiryRow);
  }
}
