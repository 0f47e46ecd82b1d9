/** No such resource, or one of another team: HTTP 404. */
export class NotFoundError extends Error {}

/** The resource's state does not allow this: HTTP 409. */
export class ConflictError extends Error {}

/** The installation cannot run as it is set up. The message says how to mend that, and needs no stack. */
export class SetupError extends Error {}
