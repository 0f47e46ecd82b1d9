import type { MigrationInterface } from 'typeorm';

/** Oldest first. A migration that has been released is never edited. */
export const MIGRATIONS: (new () => MigrationInterface)[] = [];
