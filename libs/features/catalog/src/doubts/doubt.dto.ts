import type { PumpIdentity } from '@pumpselect/curves';
import { IsOptional, IsString, IsUUID } from 'class-validator';

/** Which pumps in doubt to confirm. Give `pumpId` or `vendor`. */
export class ConfirmRequest {
  @IsOptional()
  @IsUUID('loose')
  pumpId?: string;

  /** All of this vendor's that are in doubt. Letter case and spacing do not matter. */
  @IsOptional()
  @IsString()
  vendor?: string;

  /** Beside `vendor`: only those of this model. */
  @IsOptional()
  @IsString()
  model?: string;
}

export interface DoubtedPump extends PumpIdentity {
  pumpId: string;
  /** False where it counts as confirmed, and so can be shortlisted in spite of `doubts`. */
  inDoubt: boolean;
  doubts: string[];
}

export interface DoubtedPumps {
  catalogVersion: number;
  total: number;
  /** The first thousand: those in doubt, then the confirmed ones, each by name. */
  pumps: DoubtedPump[];
}
