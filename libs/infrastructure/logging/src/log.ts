import { destination, type Logger, pino, stdTimeFunctions } from 'pino';
import { QueryFailedError } from 'typeorm';
import type { Settings } from '@pumpselect/settings';

const REPEAT_AFTER_MS = 30_000;

type Fields = Record<string, unknown>;

/** Structured logs: one JSON object a line, on stderr. */
export class Log {
  private readonly logger: Logger;
  private readonly lastSaid = new Map<string, number>();

  constructor(level: Settings['logLevel']) {
    this.logger = pino(
      {
        level,
        timestamp: stdTimeFunctions.isoTime,
        formatters: { level: (label) => ({ level: label }) },
        serializers: { error: describeError },
      },
      destination({ fd: 2, sync: true }),
    );
  }

  debug(message: string, fields: Fields = {}): void {
    this.logger.debug(fields, message);
  }

  info(message: string, fields: Fields = {}): void {
    this.logger.info(fields, message);
  }

  warn(message: string, fields: Fields = {}): void {
    this.logger.warn(fields, message);
  }

  error(message: string, fields: Fields = {}): void {
    this.logger.error(fields, message);
  }

  /** For a fault that recurs many times a second while it lasts, such as a server that is down. */
  warnSeldom(message: string, error: unknown): void {
    if (Date.now() - (this.lastSaid.get(message) ?? 0) < REPEAT_AFTER_MS) return;
    this.lastSaid.set(message, Date.now());
    this.warn(message, { reason: reasonOf(error) });
  }
}

/** An error's message. Node gives none for a connection that was refused on several addresses. */
export function reasonOf(error: unknown): string {
  if (error instanceof AggregateError && !error.message) return reasonOf(error.errors[0]);
  if (error instanceof QueryFailedError) return reasonOf(error.driverError);
  return error instanceof Error ? error.message : String(error);
}

/** Leaves out an error's other fields: a failed query carries its parameters. */
function describeError(error: unknown): Fields {
  return { message: reasonOf(error), stack: error instanceof Error ? error.stack : undefined };
}
