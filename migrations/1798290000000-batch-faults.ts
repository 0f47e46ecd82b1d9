import type { MigrationInterface, QueryRunner } from 'typeorm';

export class BatchFaults1798290000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE batch ADD faults json');
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE batch DROP faults');
  }
}
