import type { Request } from 'express';

/**
 * Whether a page of another origin sent this change. SameSite does not tell one port or subdomain from another.
 * Browsers send `Sec-Fetch-Site` only over HTTPS or to localhost, so without it `Origin` decides.
 */
export function isFromAnotherOrigin(request: Request): boolean {
  if (request.method === 'GET' || request.method === 'HEAD') return false;
  const site = request.get('sec-fetch-site');
  if (site !== undefined) return site !== 'same-origin' && site !== 'none';
  const origin = request.get('origin');
  if (origin === undefined) return false;
  if (!URL.canParse(origin)) return true;
  // Only the host is compared, since a proxy in front may end TLS.
  const { protocol, host } = new URL(origin);
  const own = `${protocol}//${request.host}`;
  return !URL.canParse(own) || new URL(own).host !== host;
}
