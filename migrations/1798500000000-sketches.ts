import type { MigrationInterface, QueryRunner } from 'typeorm';

/** The table starts empty: the catalog sketches its revisions when a process starts. */
export class Sketches1798500000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
DROP TABLE pump_envelope;
ALTER TABLE pump_revision DROP efficiency_bound, DROP envelope_version;
CREATE TABLE pump_sketch (
  revision_seq integer NOT NULL,
  sketch_version smallint NOT NULL,
  vendor text NOT NULL,
  traits text NOT NULL,
  sketch bytea NOT NULL,
  CONSTRAINT pump_sketch_key PRIMARY KEY (revision_seq, sketch_version),
  CONSTRAINT pump_sketch_of_revision FOREIGN KEY (revision_seq) REFERENCES pump_revision (seq)
)`);
  }

  /** An envelope version of 0 has the older engine make its envelopes again. */
  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
DROP TABLE pump_sketch;
ALTER TABLE pump_revision
  ADD efficiency_bound double precision NOT NULL DEFAULT 1, ADD envelope_version smallint NOT NULL DEFAULT 0;
ALTER TABLE pump_revision ALTER efficiency_bound DROP DEFAULT, ALTER envelope_version DROP DEFAULT;
CREATE TABLE pump_envelope (
  revision_seq integer NOT NULL,
  part smallint NOT NULL,
  box box NOT NULL,
  CONSTRAINT pump_envelope_key PRIMARY KEY (revision_seq, part),
  CONSTRAINT pump_envelope_of_revision FOREIGN KEY (revision_seq) REFERENCES pump_revision (seq)
);
CREATE INDEX pump_envelope_box ON pump_envelope USING gist (box) INCLUDE (revision_seq)`);
  }
}
