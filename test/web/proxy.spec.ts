import { ADMIN_KEY } from '../support/installation';
import { TlsProxy } from '../support/tls-proxy';
import { inChromium, Visit } from './visit';

inChromium('a browser behind a proxy that ends TLS', { PUMPSELECT_TRUSTED_PROXIES: '1' }, (stage) => {
  let proxy: TlsProxy;
  beforeAll(async () => (proxy = await TlsProxy.before(stage.site.server.url)));
  afterAll(() => proxy?.stop());

  it('signs in with a Secure cookie, gets a shortlist, and signs out', async () => {
    // The stage's pages refuse a self-signed certificate, so this test opens its own in the same browser.
    const browser = (await stage.visit('/health/live')).page.context().browser();
    const page = await browser.newPage({ ignoreHTTPSErrors: true });
    page.setDefaultTimeout(60_000);
    const user = new Visit(page, proxy.url);
    await page.goto(proxy.url);
    await page.getByLabel(/^Key/).fill(ADMIN_KEY);
    await user.button('Sign in').click();
    await user.sees('Start from an example');
    expect(await page.context().cookies()).toMatchObject([
      { name: 'pumpselect_session', secure: true, httpOnly: true, sameSite: 'Strict' },
    ]);

    await user.button(/^Riverside works/).click();
    await user.button('Find pumps').click();
    expect((await user.rows('Shortlist'))[0]).toContain('synthetic');
    expect(user.faults).toEqual([]);

    await user.button('Account').click();
    await page.getByRole('menuitem', { name: 'Sign out' }).click();
    await user.button('Sign in').waitFor();
    expect(await page.context().cookies()).toEqual([]);
  });
});
