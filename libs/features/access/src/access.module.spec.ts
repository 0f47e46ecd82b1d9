import { Database } from '@pumpselect/database';
import { withModules } from '../../../../test/support/modules';
import { AccessModule, AuditService, AuthenticationService, KeysService, SessionsService } from '.';

const app = withModules(AccessModule);
const keys = () => app.get(KeysService);
const sessions = () => app.get(SessionsService);
const nameOf = async (credentials) => (await app.get(AuthenticationService).principalOf(credentials))?.name;

it('stores neither a key nor a cookie as it is given out', async () => {
  const { key } = await keys().create({ name: 'Buyer', role: 'requester' }, 'test');
  const { cookie } = await sessions().signIn({ key });
  const stored = JSON.stringify(await app.get(Database).query('SELECT k, s FROM api_key k, session s'));
  expect(['Buyer', key, cookie].map((secret) => stored.includes(secret))).toEqual([true, false, false]);
});

it('ends the sessions of a key that is revoked, and records the revocation once', async () => {
  const { id, key } = await keys().create({ name: 'Leaver', role: 'viewer', team: 'north' }, 'test');
  const { cookie } = await sessions().signIn({ key });
  const names = async () => [await nameOf({ bearer: key }), await nameOf({ cookie })];
  expect(await names()).toEqual(['Leaver', 'Leaver']);
  await keys().revoke(id, 'test');
  await keys().revoke(id, 'test');
  expect(await names()).toEqual([undefined, undefined]);
  const { items } = await app.get(AuditService).list({});
  expect(items.filter(({ action }) => action === 'key.revoke')).toHaveLength(1);
});

it('lets a link sign in once, and does not take it for a cookie', async () => {
  const token = await sessions().linkToken(
    (await keys().create({ name: 'Linked', role: 'viewer' }, 'test')).id,
  );
  expect(await nameOf({ cookie: token })).toBeUndefined();
  expect((await sessions().signIn({ token })).principal.name).toBe('Linked');
  expect(await sessions().signIn({ token })).toBeUndefined();
});

it('revokes the admin key of the settings when it is changed, and refuses to go back to it', async () => {
  const [first, second] = ['first', 'second'].map((word) => word.repeat(6));
  await keys().ensureAdmin(first);
  await keys().ensureAdmin(second);
  expect([await nameOf({ bearer: first }), await nameOf({ bearer: second })]).toEqual([
    undefined,
    'PUMPSELECT_ADMIN_KEY',
  ]);
  await expect(keys().ensureAdmin(first)).rejects.toThrow(/has been revoked/);
});
