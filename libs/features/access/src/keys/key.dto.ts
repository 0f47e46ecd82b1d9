import { IsName } from '@pumpselect/requests';
import { IsIn, IsOptional } from 'class-validator';
import { type Role, ROLES } from '../principal';

export class KeyRequest {
  /** Who or what will use the key. */
  @IsName()
  name!: string;

  @IsIn(ROLES)
  role!: Role;

  /** Default: `default`. A team exists as soon as a key names it. */
  @IsOptional()
  @IsName()
  team?: string;
}

export interface Key {
  id: string;
  name: string;
  role: Role;
  team: string;
  createdAt: string;
  revokedAt: string | null;
}

export interface CreatedKey extends Key {
  /** Shown this once: only its hash is stored. */
  key: string;
}
