export * from './access.module';
export * from './audit';
export * from './authenticator';
export * from './keys';
export * from './principal';
export * from './sessions';
