import { Equals, IsOptional, IsString, IsUUID } from 'class-validator';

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

/** What to take out of the catalog. Give one of the three. */
export class RetireRequest {
  @IsOptional()
  @IsUUID('loose')
  pumpId?: string;

  /** All of a vendor's pumps. Letter case and spacing do not matter. */
  @IsOptional()
  @IsString()
  vendor?: string;

  /** All synthetic pumps: the demo catalog. */
  @IsOptional()
  @Equals(true)
  synthetic?: true;
}
