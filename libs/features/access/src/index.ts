export * from './access.module';
export type * from './audit/audit.dto';
export * from './audit/audit.service';
export * from './authentication.service';
export * from './keys/key.dto';
export * from './keys/keys.service';
export * from './principal';
export * from './sessions/session.dto';
export * from './sessions/sessions.service';
