import { STATUS_CODES } from 'node:http';
import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException } from '@nestjs/common';
import { isUnavailable } from '@pumpselect/database';
import { describeProblem, errorListOf, InputError, LimitError, type Problem } from '@pumpselect/input';
import { Log } from '@pumpselect/logging';
import { ConflictError, ForbiddenError, NotFoundError, PreconditionError } from '@pumpselect/requests';
import type { Request } from 'express';
import { exchangeOf, responseOf } from './exchange';

/** An error, as RFC 9457 describes it. */
export interface ProblemDocument {
  type: string;
  title: string;
  status: number;
  detail: string;
  /** Each thing that is wrong with the input, up to a thousand. */
  errors: Problem[];
  /** How many errors there are, where `errors` has only the first. */
  errorCount?: number;
  requestId: string;
}

/** Work that was accepted and then refused: the problem document carries the resource's fields too. */
export class RefusedError extends InputError {
  constructor(
    { problems, count }: InputError,
    readonly resource: object,
  ) {
    super(problems, count);
  }
}

function statusAndDetail(error: unknown): [number, string] {
  if (error instanceof InputError) {
    const [first = ''] = error.problems.slice(0, 1).map(describeProblem);
    const detail = error.count > 1 ? `${first} (and ${error.count - 1} more)` : first;
    return [error instanceof LimitError ? 413 : 422, detail];
  }
  if (error instanceof ForbiddenError) return [403, error.message];
  if (error instanceof NotFoundError) return [404, error.message];
  if (error instanceof ConflictError) return [409, error.message];
  if (error instanceof PreconditionError) return [412, error.message];
  if (error instanceof HttpException) return [error.getStatus(), error.message];
  if (isUnavailable(error)) return [503, 'The database is not answering. Try again shortly.'];
  return [500, "The service went wrong. Its log has the reason, under this request's id."];
}

@Catch()
export class ProblemsFilter implements ExceptionFilter {
  constructor(private readonly log: Log) {}

  catch(error: unknown, host: ArgumentsHost): void {
    const request = host.switchToHttp().getRequest<Request>();
    const response = responseOf(request);
    const { requestId } = exchangeOf(request);
    const [status, detail] = statusAndDetail(error);
    if (status === 500 && !response.destroyed) this.log.error('request crashed', { requestId, error });
    if (status === 503) this.log.warnSeldom(detail, error instanceof HttpException ? error.cause : error);
    // Cutting the connection is the only way left to say that a download is not whole.
    if (response.headersSent) return void response.destroy();
    if (status === 401) response.set('WWW-Authenticate', 'Bearer');
    if (status === 503) response.set('Retry-After', '2');
    const problem: ProblemDocument = {
      type: 'about:blank',
      title: STATUS_CODES[status] ?? '',
      status,
      detail,
      ...(error instanceof InputError ? errorListOf(error) : { errors: [] }),
      requestId,
    };
    response.removeHeader('Content-Disposition');
    response
      .status(status)
      .type('application/problem+json')
      .json({ ...(error instanceof RefusedError && error.resource), ...problem });
  }
}
