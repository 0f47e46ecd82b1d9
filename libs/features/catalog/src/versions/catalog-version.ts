export type CatalogAction = 'import' | 'retire' | 'undo' | 'demo' | 'confirm';

/** One change to the catalog. */
export interface CatalogVersion {
  version: number;
  action: CatalogAction;
  description: string;
  /** The name of the key that made it. */
  actor: string;
  importId: string | null;
  /** Counted in pumps. */
  added: number;
  changed: number;
  retired: number;
  createdAt: string;
}
