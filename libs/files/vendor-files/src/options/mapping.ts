/** What a column can hold. `quantity`, `value` and its `unit` go together, in a file with one point a row. */
export const COLUMN_ROLES = [
  'vendor',
  'model',
  'speed',
  'stages',
  'impeller',
  'flow',
  'head',
  'efficiency',
  'power',
  'npshr',
  'quantity',
  'value',
  'unit',
  'suction',
  'discharge',
  'type',
  'impellerType',
  'material',
  'maxPressure',
  'minTemperature',
  'maxTemperature',
  'freePassage',
  'minFlow',
  'selfPriming',
  'npshBasis',
  'price',
  'currency',
  'leadTime',
  'minImpeller',
  'trimmable',
  'efficiencyIncludesMotor',
  'motorEfficiency',
  'outerDiameter',
  'minSubmergence',
  'synthetic',
  'estimated',
  'materialName',
  'suctionEyes',
] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

/** One column of a mapped layout. A curve's column takes its flows from the nearest flow column to its left. */
export interface MappedColumn {
  /** Its letters (`C`), or its number counted from 1. */
  column: string | number;
  role: ColumnRole;
  unit?: string;
  /** The impeller of this column's curve, in mm unless the option `diameterUnit` says otherwise. */
  impeller?: number;
  /** The model of this column's curve. */
  model?: string;
}

/**
 * Describes a layout that is not recognised without help. Columns that it does not list are left out.
 * @example { "firstRow": 4, "columns": [{ "column": "B", "role": "flow", "unit": "l/s" }, { "column": "D", "role": "head", "unit": "m" }] }
 */
export interface Mapping {
  /** The sheets to read. Default: all. */
  sheets?: string[];
  /** The first row of data, below any headers. Default: the first row with a number under flow. */
  firstRow?: number;
  /** The last row of data. Default: the table's last. */
  lastRow?: number;
  /** Points run across the page: rows are then read as columns, and columns as rows. */
  transposed?: boolean;
  columns: MappedColumn[];
}
