import type { MigrationInterface, QueryRunner } from 'typeorm';

export class SheetImports1798300000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE catalog_import ADD progress json');
    await runner.query(`CREATE TABLE curve_source (
      pump_id uuid NOT NULL,
      curve_hash text NOT NULL,
      import_id uuid NOT NULL,
      file text NOT NULL,
      page integer NOT NULL,
      CONSTRAINT curve_source_key PRIMARY KEY (pump_id, curve_hash),
      CONSTRAINT curve_source_of_import FOREIGN KEY (import_id) REFERENCES catalog_import(id)
    )`);
    await runner.query('CREATE INDEX curve_source_import ON curve_source (import_id)');
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE curve_source');
    await runner.query('ALTER TABLE catalog_import DROP progress');
  }
}
