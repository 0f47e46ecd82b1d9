import { Http } from '../../scripts/rig/http';
import { ADMIN_KEY, Installation } from '../support/installation';
import { plant } from '../support/samples';
import { TlsProxy } from '../support/tls-proxy';

const PLAIN = ['HttpOnly', 'SameSite=Strict'];
const SECURE = [...PLAIN, 'Secure'];
const flagsOf = (cookie: string) => cookie.match(/(?<=; )(HttpOnly|SameSite=\w+|Secure)\b/g).sort();

describe.each([
  { trusted: '1', forwardedFlags: SECURE, forwardedHostStatus: 200 },
  { trusted: undefined, forwardedFlags: PLAIN, forwardedHostStatus: 403 },
])(
  'behind TLS, with PUMPSELECT_TRUSTED_PROXIES $trusted',
  ({ trusted, forwardedFlags, forwardedHostStatus }) => {
    const site = new Installation({ PUMPSELECT_DEMO: 'false', PUMPSELECT_TRUSTED_PROXIES: trusted });
    let proxy: TlsProxy;
    let rewritingProxy: TlsProxy;

    beforeAll(async () => {
      const { url } = await site.start();
      proxy = await TlsProxy.before(url);
      rewritingProxy = await TlsProxy.before(url, { rewritesHost: true });
    });
    afterAll(() => Promise.all([proxy?.stop(), rewritingProxy?.stop(), site.remove()]));

    const signIn = (through: TlsProxy, origin = through.url) =>
      through.post('/v1/session', { key: ADMIN_KEY }, { origin });
    async function flagsWithoutProxy(headers = {}) {
      const answer = await new Http(site.server.url).post('/v1/session', { key: ADMIN_KEY }, headers);
      return flagsOf(answer.headers.get('set-cookie'));
    }

    it(`marks the cookie ${forwardedFlags.join(', ')} through the proxy`, async () => {
      expect(flagsOf((await signIn(proxy)).cookie)).toEqual(forwardedFlags);
    });

    it('does not mark the cookie Secure over plain HTTP', async () => {
      expect(await flagsWithoutProxy()).toEqual(PLAIN);
    });

    it(`${trusted ? 'believes' : 'ignores'} an X-Forwarded-Proto that a caller sends itself`, async () => {
      expect(await flagsWithoutProxy({ 'x-forwarded-proto': 'https' })).toEqual(forwardedFlags);
    });

    it("takes a cookie for a change from the proxy's origin, and from no other", async () => {
      const [cookie] = (await signIn(proxy)).cookie.split(';');
      const statusFrom = async (origin: string) =>
        (await proxy.post('/v1/plants/check', plant(), { cookie, origin })).status;
      expect([await statusFrom(proxy.url), await statusFrom(rewritingProxy.url)]).toEqual([200, 401]);
    });

    it(`${trusted ? 'believes' : 'ignores'} the X-Forwarded-Host of a proxy that rewrites Host`, async () => {
      expect((await signIn(rewritingProxy)).status).toBe(forwardedHostStatus);
      expect((await signIn(rewritingProxy, proxy.url)).status).toBe(403);
    });
  },
);
