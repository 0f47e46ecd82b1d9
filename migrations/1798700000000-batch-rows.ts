import type { MigrationInterface, QueryRunner } from 'typeorm';

export class BatchRows1798700000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(
      `ALTER TABLE batch ADD crashed integer NOT NULL DEFAULT 0, ADD incomplete integer NOT NULL DEFAULT 0,
         ADD row_account json, ADD row_ranges json`,
    );
    await runner.query('ALTER TABLE evaluation ADD refused_part json');
    // As text, since Postgres cannot look into JSON that holds a NUL.
    await runner.query(
      `UPDATE batch SET crashed = found.plants FROM (
         SELECT batch_id, count(*) AS plants FROM evaluation
         WHERE status = 'failed' AND error::text LIKE '%"code":"crashed"%' GROUP BY batch_id
       ) found WHERE batch.id = found.batch_id`,
    );
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE evaluation DROP refused_part');
    await runner.query('ALTER TABLE batch DROP crashed, DROP incomplete, DROP row_account, DROP row_ranges');
  }
}
