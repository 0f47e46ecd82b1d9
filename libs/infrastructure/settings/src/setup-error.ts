/** The installation cannot run as it is set up. The message says how to mend that, and needs no stack. */
export class SetupError extends Error {}
