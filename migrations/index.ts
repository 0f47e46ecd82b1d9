import type { MigrationInterface } from 'typeorm';
import { FirstSchema1798156800000 } from './1798156800000-first-schema';
import { DoubtsAndFileWarnings1798200000000 } from './1798200000000-doubts-and-file-warnings';
import { BatchFaults1798290000000 } from './1798290000000-batch-faults';
import { SheetImports1798300000000 } from './1798300000000-sheet-imports';
import { Enquiries1798400000000 } from './1798400000000-enquiries';
import { Sketches1798500000000 } from './1798500000000-sketches';
import { VariantsAndSearch1798600000000 } from './1798600000000-variants-and-search';
import { BatchRows1798700000000 } from './1798700000000-batch-rows';

/** Oldest first. A migration that has been released is never edited. */
export const MIGRATIONS: (new () => MigrationInterface)[] = [
  FirstSchema1798156800000,
  DoubtsAndFileWarnings1798200000000,
  BatchFaults1798290000000,
  SheetImports1798300000000,
  Enquiries1798400000000,
  Sketches1798500000000,
  VariantsAndSearch1798600000000,
  BatchRows1798700000000,
];
