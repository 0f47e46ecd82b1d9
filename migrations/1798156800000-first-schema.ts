import type { MigrationInterface, QueryRunner } from 'typeorm';

const SCHEMA = `
CREATE TABLE api_key (
  id uuid NOT NULL,
  seq SERIAL NOT NULL,
  name text NOT NULL,
  role text NOT NULL,
  team text NOT NULL,
  hash text NOT NULL,
  from_settings boolean NOT NULL DEFAULT false,
  created_at timestamptz NOT NULL DEFAULT now(),
  revoked_at timestamptz,
  CONSTRAINT api_key_key PRIMARY KEY (id)
);
CREATE UNIQUE INDEX api_key_hash ON api_key (hash);
CREATE TABLE session (
  hash text NOT NULL,
  kind text NOT NULL,
  key_id uuid NOT NULL,
  expires_at timestamptz NOT NULL,
  CONSTRAINT session_key PRIMARY KEY (hash)
);
CREATE TABLE audit (
  seq SERIAL NOT NULL,
  at timestamptz NOT NULL DEFAULT now(),
  actor text NOT NULL,
  action text NOT NULL,
  detail text NOT NULL,
  CONSTRAINT audit_key PRIMARY KEY (seq)
);
CREATE TABLE pending_job (
  id uuid NOT NULL,
  seq BIGSERIAL NOT NULL,
  kind text NOT NULL,
  team text NOT NULL,
  subject_id uuid NOT NULL,
  payload json NOT NULL,
  turn integer NOT NULL,
  request_id text NOT NULL,
  attempts integer NOT NULL DEFAULT '0',
  last_error text,
  running boolean NOT NULL DEFAULT false,
  due_at timestamptz NOT NULL DEFAULT now(),
  created_at timestamptz NOT NULL DEFAULT now(),
  CONSTRAINT pending_job_key PRIMARY KEY (id)
);
CREATE INDEX pending_job_subject ON pending_job (subject_id);
CREATE INDEX pending_job_line ON pending_job (kind, team, turn, seq);
CREATE TABLE job_tally (
  kind text NOT NULL,
  outcome text NOT NULL,
  up_to_seconds double precision NOT NULL,
  count double precision NOT NULL,
  seconds double precision NOT NULL,
  CONSTRAINT job_tally_key PRIMARY KEY (kind, outcome, up_to_seconds)
);
CREATE TABLE idempotency_key (
  team text NOT NULL,
  route text NOT NULL,
  key text NOT NULL,
  body_hash text NOT NULL,
  resource_id uuid NOT NULL,
  CONSTRAINT idempotency_key_key PRIMARY KEY (team, route, key)
);
CREATE INDEX idempotency_key_resource ON idempotency_key (resource_id);
CREATE TABLE pump_revision (
  seq SERIAL NOT NULL,
  id uuid NOT NULL,
  pump_id uuid NOT NULL,
  vendor text NOT NULL,
  model text NOT NULL,
  type text,
  synthetic boolean NOT NULL,
  data json NOT NULL,
  outline json NOT NULL,
  efficiency_bound double precision NOT NULL,
  envelope_version smallint NOT NULL,
  CONSTRAINT pump_revision_key PRIMARY KEY (seq)
);
CREATE UNIQUE INDEX pump_revision_id ON pump_revision (id);
CREATE TABLE pump_envelope (
  revision_seq integer NOT NULL,
  part smallint NOT NULL,
  box box NOT NULL,
  CONSTRAINT pump_envelope_key PRIMARY KEY (revision_seq, part)
);
CREATE TABLE catalog_version (
  version integer NOT NULL,
  action text NOT NULL,
  description text NOT NULL,
  actor text NOT NULL,
  import_id uuid,
  added integer NOT NULL,
  changed integer NOT NULL,
  retired integer NOT NULL,
  created_at timestamptz NOT NULL DEFAULT now(),
  CONSTRAINT catalog_version_key PRIMARY KEY (version)
);
CREATE TABLE catalog_listing (
  pump_id uuid NOT NULL,
  from_version integer NOT NULL,
  to_version integer,
  revision_seq integer NOT NULL,
  CONSTRAINT catalog_listing_key PRIMARY KEY (pump_id, from_version)
);
CREATE UNIQUE INDEX catalog_listing_current ON catalog_listing (pump_id) WHERE to_version IS NULL;
CREATE TABLE rule_set (
  team text NOT NULL,
  name text NOT NULL,
  rules json NOT NULL,
  CONSTRAINT rule_set_key PRIMARY KEY (team, name)
);
CREATE TABLE batch (
  id uuid NOT NULL,
  seq BIGSERIAL NOT NULL,
  team text NOT NULL,
  name text NOT NULL,
  status text NOT NULL,
  catalog_version integer NOT NULL,
  total integer NOT NULL DEFAULT '0',
  completed integer NOT NULL DEFAULT '0',
  failed integer NOT NULL DEFAULT '0',
  services integer NOT NULL DEFAULT '0',
  services_done integer NOT NULL DEFAULT '0',
  services_at_start integer NOT NULL DEFAULT '0',
  unmatched integer NOT NULL DEFAULT '0',
  created_at timestamptz NOT NULL DEFAULT now(),
  started_at timestamptz,
  finished_at timestamptz,
  CONSTRAINT batch_key PRIMARY KEY (id)
);
CREATE INDEX batch_order ON batch (seq);
CREATE TABLE evaluation (
  id uuid NOT NULL,
  seq BIGSERIAL NOT NULL,
  team text NOT NULL,
  batch_id uuid,
  position integer,
  name text NOT NULL,
  origin text,
  status text NOT NULL,
  spec json,
  rule_sets json NOT NULL,
  catalog_version integer NOT NULL,
  services integer NOT NULL,
  unmatched integer,
  engine_version text,
  error json,
  rerun_of uuid,
  created_at timestamptz NOT NULL DEFAULT now(),
  finished_at timestamptz,
  CONSTRAINT evaluation_key PRIMARY KEY (id)
);
CREATE INDEX evaluation_alone ON evaluation (seq) WHERE batch_id IS NULL;
CREATE UNIQUE INDEX evaluation_in_batch ON evaluation (batch_id, position) WHERE batch_id IS NOT NULL;
CREATE TABLE service_result (
  evaluation_id uuid NOT NULL,
  position integer NOT NULL,
  tag text NOT NULL,
  revisions uuid array NOT NULL,
  format smallint NOT NULL,
  body bytea NOT NULL,
  CONSTRAINT service_result_key PRIMARY KEY (evaluation_id, position)
);
CREATE TABLE standardisation (
  id uuid NOT NULL,
  team text NOT NULL,
  subject_id uuid NOT NULL,
  subject text NOT NULL,
  status text NOT NULL,
  catalog_version integer NOT NULL,
  request json NOT NULL,
  result json,
  error json,
  created_at timestamptz NOT NULL DEFAULT now(),
  CONSTRAINT standardisation_key PRIMARY KEY (id)
);
CREATE INDEX standardisation_subject ON standardisation (subject_id);
CREATE TABLE upload (
  id uuid NOT NULL,
  files json NOT NULL,
  created_at timestamptz NOT NULL DEFAULT now(),
  CONSTRAINT upload_key PRIMARY KEY (id)
);
CREATE TABLE upload_part (
  upload_id uuid NOT NULL,
  file integer NOT NULL,
  part integer NOT NULL,
  bytes bytea NOT NULL,
  CONSTRAINT upload_part_key PRIMARY KEY (upload_id, file, part)
);
CREATE TABLE catalog_import (
  id uuid NOT NULL,
  seq SERIAL NOT NULL,
  upload_id uuid NOT NULL,
  status text NOT NULL,
  dry_run boolean NOT NULL,
  options json NOT NULL,
  actor text NOT NULL,
  report json,
  affected json,
  error json,
  version integer,
  created_at timestamptz NOT NULL DEFAULT now(),
  CONSTRAINT catalog_import_key PRIMARY KEY (id)
);
CREATE INDEX catalog_import_upload ON catalog_import (upload_id);
CREATE TABLE saved_mapping (
  name text NOT NULL,
  mapping json NOT NULL,
  CONSTRAINT saved_mapping_key PRIMARY KEY (name)
);
ALTER TABLE session ADD CONSTRAINT session_of_key
  FOREIGN KEY (key_id) REFERENCES api_key(id);
ALTER TABLE pump_envelope ADD CONSTRAINT pump_envelope_of_revision
  FOREIGN KEY (revision_seq) REFERENCES pump_revision(seq);
ALTER TABLE catalog_listing ADD CONSTRAINT catalog_listing_of_revision
  FOREIGN KEY (revision_seq) REFERENCES pump_revision(seq);
ALTER TABLE evaluation ADD CONSTRAINT evaluation_of_batch
  FOREIGN KEY (batch_id) REFERENCES batch(id);
ALTER TABLE service_result ADD CONSTRAINT service_result_of_evaluation
  FOREIGN KEY (evaluation_id) REFERENCES evaluation(id) ON DELETE CASCADE;
ALTER TABLE upload_part ADD CONSTRAINT upload_part_of_upload
  FOREIGN KEY (upload_id) REFERENCES upload(id) ON DELETE CASCADE;
ALTER TABLE catalog_import ADD CONSTRAINT catalog_import_of_upload
  FOREIGN KEY (upload_id) REFERENCES upload(id);

CREATE INDEX pump_envelope_box ON pump_envelope USING gist (box) INCLUDE (revision_seq);
CREATE INDEX service_result_revisions ON service_result USING gin (revisions);

-- These are compressed already.
ALTER TABLE service_result ALTER body SET STORAGE EXTERNAL;
ALTER TABLE upload_part ALTER bytes SET STORAGE EXTERNAL;
`;

export class FirstSchema1798156800000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    // The embedded database takes one statement at a time.
    for (const statement of SCHEMA.split(';')) if (statement.trim()) await runner.query(statement);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Migrations go forward only: to go back, restore a backup.'));
  }
}
