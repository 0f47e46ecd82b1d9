import type { MigrationInterface, QueryRunner } from 'typeorm';

/** Each column starts empty, so pumps that are stored already count as confirmed. */
export class DoubtsAndFileWarnings1798200000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE catalog_listing ADD doubts jsonb');
    await runner.query('ALTER TABLE batch ADD warnings json');
    await runner.query('ALTER TABLE evaluation ADD refused_tags json');
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE evaluation DROP refused_tags');
    await runner.query('ALTER TABLE batch DROP warnings');
    await runner.query('ALTER TABLE catalog_listing DROP doubts');
  }
}
