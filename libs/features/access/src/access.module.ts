import { Module } from '@nestjs/common';
import { AuditRow } from './audit/audit.entity';
import { AuditRepository } from './audit/audit.repository';
import { AuditService } from './audit/audit.service';
import { AuthenticationService } from './authentication.service';
import { KeyRow } from './keys/key.entity';
import { KeysRepository } from './keys/keys.repository';
import { KeysService } from './keys/keys.service';
import { SessionRow } from './sessions/session.entity';
import { SessionsRepository } from './sessions/sessions.repository';
import { SessionsService } from './sessions/sessions.service';
import { TeamsService } from './teams/teams.service';

export const ACCESS_ENTITIES = [KeyRow, SessionRow, AuditRow];
const SERVICES = [AuditService, AuthenticationService, KeysService, SessionsService, TeamsService];

@Module({ providers: [...SERVICES, AuditRepository, KeysRepository, SessionsRepository], exports: SERVICES })
export class AccessModule {}
