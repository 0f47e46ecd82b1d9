import { Injectable } from '@nestjs/common';
import { Database, storable } from '@pumpselect/database';
import { BidRevisionRow, BidRow } from './bid.entity';

const SELECT = `SELECT b.id, b.tag, b.withdrawn_at IS NOT NULL AS "isWithdrawn", r.revision, r.vendor, r.model,
                       r.quote::text, r.file, r.catalog_pump AS "catalogPump", r.in_doubt AS "inDoubt",
                       r.confirmed_by AS "confirmedBy", r.created_by AS "createdBy", r.created_at AS "createdAt"
                FROM bid b JOIN bid_revision r ON r.bid_id = b.id WHERE b.enquiry_id = $1`;

/** One revision of a bid. */
export interface StoredBid extends Omit<BidRevisionRow, 'bidId' | 'quote'>, Pick<BidRow, 'id' | 'tag'> {
  isWithdrawn: boolean;
  /** A Quote, as JSON. */
  quote: string;
}

/** A quote that has been read, and is yet to be stored. */
export interface NewQuote extends Omit<
  StoredBid,
  'id' | 'revision' | 'isWithdrawn' | 'createdBy' | 'createdAt'
> {
  /** By its own upload, rather than in an earlier revision. */
  isConfirmedNow: boolean;
}

export type PlacedQuote = NewQuote & Pick<StoredBid, 'id' | 'revision'>;

@Injectable()
export class BidsRepository {
  constructor(private readonly database: Database) {}

  /** The latest revision of each bid that is not withdrawn. Oldest bid first. */
  current(enquiryId: string): Promise<StoredBid[]> {
    const sql = `${SELECT} AND r.revision = b.revision AND b.withdrawn_at IS NULL ORDER BY b.seq`;
    return this.database.query(sql, [enquiryId]);
  }

  async latest(enquiryId: string, id: string): Promise<StoredBid | undefined> {
    const sql = `${SELECT} AND b.id = $2 AND r.revision = b.revision`;
    return (await this.database.query<StoredBid>(sql, [enquiryId, id]))[0];
  }

  /** Newest first. */
  revisions(enquiryId: string, id: string): Promise<StoredBid[]> {
    return this.database.query(`${SELECT} AND b.id = $2 ORDER BY r.revision DESC`, [enquiryId, id]);
  }

  async save(enquiryId: string, placed: PlacedQuote, actor: string): Promise<void> {
    const { id, tag, revision, vendor, model, quote, file, catalogPump, inDoubt, confirmedBy } = placed;
    await this.database.query(
      `INSERT INTO bid (id, enquiry_id, tag, revision) VALUES ($1, $2, $3, $4)
       ON CONFLICT (id) DO UPDATE SET revision = excluded.revision`,
      [id, enquiryId, tag, revision],
    );
    await this.database.query(
      `INSERT INTO bid_revision
         (bid_id, revision, vendor, model, quote, file, catalog_pump, in_doubt, confirmed_by, created_by)
       VALUES ($1, $2, $3, $4, $5::text::json, $6::text::json, $7::text::json, $8, $9, $10)`,
      [
        ...[id, revision, storable(vendor), storable(model), quote],
        ...[file, catalogPump].map((each) => each && JSON.stringify(each)),
        ...[inDoubt, confirmedBy, actor],
      ],
    );
  }

  async confirm({ id, revision }: StoredBid, confirmedBy: string): Promise<void> {
    await this.database
      .repository(BidRevisionRow)
      .update({ bidId: id, revision }, { inDoubt: false, confirmedBy });
  }

  async withdraw(id: string): Promise<void> {
    await this.database.repository(BidRow).update({ id }, { withdrawnAt: () => 'now()' });
  }
}
