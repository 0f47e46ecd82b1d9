import { Module } from '@nestjs/common';
import { AuditRow, KeyRow, SessionRow } from './access.entity';
import { Audit } from './audit';
import { Authenticator } from './authenticator';
import { Keys } from './keys';
import { Sessions } from './sessions';

export const ACCESS_ENTITIES = [KeyRow, SessionRow, AuditRow];
const SERVICES = [Audit, Authenticator, Keys, Sessions];

@Module({ providers: SERVICES, exports: SERVICES })
export class AccessModule {}
