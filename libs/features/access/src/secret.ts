import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';

export function newSecret(prefix = ''): string {
  return prefix + randomBytes(24).toString('hex');
}

/** A fast hash will do: secrets are long and random, not passwords. */
export function hashOf(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}

export function sameSecret(given: string, known: string | undefined): boolean {
  return known !== undefined && timingSafeEqual(Buffer.from(hashOf(given)), Buffer.from(hashOf(known)));
}
