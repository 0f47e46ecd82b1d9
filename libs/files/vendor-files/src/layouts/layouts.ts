import { columns, pairs } from './columns';
import { grid } from './grid';
import type { Block, Layout, Plan } from './layout';
import { long } from './long';
import { points } from './points';
import { polynomial } from './polynomial';
import { pumpData } from './pump-data';
import { selectionTable } from './selection-table';

/** The first that fits a block reads it. */
const LAYOUTS: Layout[] = [polynomial, selectionTable, long, points, grid, columns, pairs, pumpData];

export function recognise(block: Block): { layout: string; plan: Plan } | undefined {
  for (const layout of LAYOUTS) {
    const plan = layout.plan(block);
    if (plan) return { layout: layout.name, plan };
  }
  return undefined;
}
