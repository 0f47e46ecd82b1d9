/** No such resource, or one of another team: HTTP 404. */
export class NotFoundError extends Error {}

/** The caller may see the resource, but may not do this to it: HTTP 403. */
export class ForbiddenError extends Error {}

/** The resource's state does not allow this: HTTP 409. */
export class ConflictError extends Error {}

/** The resource is not as the request's `If-Match` or `If-None-Match` says: HTTP 412. */
export class PreconditionError extends Error {}
