// Conditional requests (RFC 9110, section 13), so that one person's change never undoes another's unseen.
import { createHash } from 'node:crypto';

/** The values of `If-Match` and `If-None-Match`. */
export interface Preconditions {
  ifMatch?: string;
  ifNoneMatch?: string;
}

const TAG_LENGTH = 22;

/** With its quotes. */
export function etagOf(content: unknown): string {
  return `"${createHash('sha256').update(JSON.stringify(content)).digest('base64url').slice(0, TAG_LENGTH)}"`;
}

/** A weak tag counts too, since a proxy that compresses an answer weakens its tag. */
function names(header: string, etag: string | undefined): boolean {
  const tags = header.split(',').map((tag) => tag.trim().replace(/^W\//, ''));
  return etag !== undefined && (tags.includes('*') || tags.includes(etag));
}

/** `etag` is undefined where there is no such resource. */
export function holdFor({ ifMatch, ifNoneMatch }: Preconditions, etag: string | undefined): boolean {
  return (
    (ifMatch === undefined || names(ifMatch, etag)) &&
    (ifNoneMatch === undefined || !names(ifNoneMatch, etag))
  );
}
