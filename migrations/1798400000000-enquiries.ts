import type { MigrationInterface, QueryRunner } from 'typeorm';

const STATEMENTS = [
  `CREATE TABLE enquiry (
    id uuid NOT NULL,
    seq BIGSERIAL NOT NULL,
    team text NOT NULL,
    name text NOT NULL,
    evaluation_id uuid NOT NULL,
    plant text NOT NULL,
    tags json NOT NULL,
    spec json NOT NULL,
    rule_sets json NOT NULL,
    suggested_bidders json NOT NULL,
    project json NOT NULL,
    currency text,
    exchange_rates json NOT NULL,
    version integer NOT NULL,
    created_by text NOT NULL,
    created_at timestamptz NOT NULL DEFAULT now(),
    CONSTRAINT enquiry_key PRIMARY KEY (id)
  )`,
  'CREATE INDEX enquiry_of_team ON enquiry (team, seq)',
  `CREATE TABLE bid_upload (
    id uuid NOT NULL,
    enquiry_id uuid NOT NULL,
    files_id uuid,
    status text NOT NULL,
    dry_run boolean NOT NULL,
    options json NOT NULL,
    revises uuid,
    pump_id uuid,
    preview_id uuid,
    actor text NOT NULL,
    report json,
    error json,
    progress json,
    bid_ids json NOT NULL,
    created_at timestamptz NOT NULL DEFAULT now(),
    CONSTRAINT bid_upload_key PRIMARY KEY (id),
    CONSTRAINT bid_upload_of_enquiry FOREIGN KEY (enquiry_id) REFERENCES enquiry(id) ON DELETE CASCADE,
    CONSTRAINT bid_upload_of_files FOREIGN KEY (files_id) REFERENCES upload(id)
  )`,
  'CREATE INDEX bid_upload_enquiry ON bid_upload (enquiry_id)',
  'CREATE INDEX bid_upload_files ON bid_upload (files_id)',
  `CREATE TABLE bid (
    id uuid NOT NULL,
    seq BIGSERIAL NOT NULL,
    enquiry_id uuid NOT NULL,
    tag text NOT NULL,
    revision integer NOT NULL,
    withdrawn_at timestamptz,
    CONSTRAINT bid_key PRIMARY KEY (id),
    CONSTRAINT bid_of_enquiry FOREIGN KEY (enquiry_id) REFERENCES enquiry(id) ON DELETE CASCADE
  )`,
  'CREATE INDEX bid_enquiry ON bid (enquiry_id)',
  `CREATE TABLE bid_revision (
    bid_id uuid NOT NULL,
    revision integer NOT NULL,
    vendor text NOT NULL,
    model text NOT NULL,
    quote json NOT NULL,
    file json,
    catalog_pump json,
    in_doubt boolean NOT NULL,
    confirmed_by text,
    created_by text NOT NULL,
    created_at timestamptz NOT NULL DEFAULT now(),
    CONSTRAINT bid_revision_key PRIMARY KEY (bid_id, revision),
    CONSTRAINT bid_revision_of_bid FOREIGN KEY (bid_id) REFERENCES bid(id) ON DELETE CASCADE
  )`,
  `CREATE TABLE award (
    id uuid NOT NULL,
    seq BIGSERIAL NOT NULL,
    enquiry_id uuid NOT NULL,
    tag text NOT NULL,
    bid_id uuid NOT NULL,
    standing json NOT NULL,
    basis json NOT NULL,
    status text NOT NULL,
    reason text,
    waiver text,
    proposed_by text NOT NULL,
    proposer_key_id text NOT NULL,
    proposed_at timestamptz NOT NULL DEFAULT now(),
    approved_by text,
    approver_key_id text,
    approved_at timestamptz,
    supersedes uuid,
    superseded_by uuid,
    withdrawn_because text,
    CONSTRAINT award_key PRIMARY KEY (id),
    CONSTRAINT award_two_keys CHECK (approver_key_id <> proposer_key_id),
    CONSTRAINT award_of_enquiry FOREIGN KEY (enquiry_id) REFERENCES enquiry(id),
    CONSTRAINT award_of_bid FOREIGN KEY (bid_id) REFERENCES bid(id)
  )`,
  'CREATE INDEX award_enquiry ON award (enquiry_id)',
  'CREATE INDEX award_bid ON award (bid_id)',
  `CREATE UNIQUE INDEX award_approved ON award (enquiry_id, tag) WHERE status = 'approved'`,
];

export class Enquiries1798400000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const statement of STATEMENTS) await runner.query(statement);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE award, bid_revision, bid, bid_upload, enquiry');
  }
}
