import { Redis } from 'ioredis';
import { Client } from 'pg';
import { usableCores } from './cores';
import { Settings } from './settings';

jest.mock('./cores', () => ({ usableCores: jest.fn(() => 8) }));

const SERVERS = { DATABASE_URL: 'postgres://u@db/pumps', REDIS_URL: 'redis://cache' };
const serversOf = (urls: object) => new Settings({ ...SERVERS, ...urls }).servers;

describe('REDIS_URL', () => {
  it.each([
    ['redis://cache:7000/3', { host: 'cache', port: 7000, db: 3 }],
    ['redis://cache/', { host: 'cache', db: 0 }],
    ['rediss://:secret@cache?db=4', { password: 'secret', db: 4, tls: true }],
    ['unix:///run/redis.sock', { path: '/run/redis.sock', db: 0 }],
    ['unix:///my%20run/r.sock?db=2&password=secret', { path: '/my run/r.sock', db: 2, password: 'secret' }],
  ])('gives ioredis what %s says', (REDIS_URL, options) => {
    expect(new Redis(serversOf({ REDIS_URL }).redisUrl, { lazyConnect: true }).options).toMatchObject(
      options,
    );
  });

  it.each([
    'redis://cache/one',
    'redis://cache/1.5',
    'redis://cache/-1',
    'redis://cache/1/2',
    'redis://cache?db=2x',
    'unix:///run/redis.sock?db=',
  ])('refuses the database of %s', (REDIS_URL) => {
    expect(() => serversOf({ REDIS_URL })).toThrow(/REDIS_URL.*whole number/);
  });

  it.each(['unix://run/redis.sock', 'unix:redis.sock', 'unix:///'])('refuses the path of %s', (REDIS_URL) => {
    expect(() => serversOf({ REDIS_URL })).toThrow(/REDIS_URL.*full path/);
  });
});

describe('DATABASE_URL', () => {
  it.each([
    'postgres://u@/pumps?host=/run/postgresql',
    'postgresql://u:secret@/pumps?host=/run/postgresql',
    'postgres:///pumps?host=/run/postgresql&user=u',
    'postgres://u@%2Frun%2Fpostgresql/pumps',
  ])('takes the socket of %s', (DATABASE_URL) => {
    const { host, user, database } = new Client(serversOf({ DATABASE_URL }).databaseUrl);
    expect([host, user, database]).toEqual(['/run/postgresql', 'u', 'pumps']);
  });

  it.each(['mysql://u:secret@/pumps', 'host=db password=secret'])('refuses %s', (DATABASE_URL) => {
    expect(() => serversOf({ DATABASE_URL })).toThrow(/^(?!.*secret).*DATABASE_URL.*postgres:\/\//);
  });
});

it('bounds files and uploads in time', () => {
  expect(new Settings({})).toMatchObject({ secondsPerFile: 600, secondsPerUpload: 3600 });
  expect(
    new Settings({ PUMPSELECT_MAX_SECONDS_PER_FILE: '5', PUMPSELECT_MAX_SECONDS_PER_UPLOAD: '7' }),
  ).toMatchObject({ secondsPerFile: 5, secondsPerUpload: 7 });
});

it.each([
  [1, 1, 1],
  [3, 3, 2],
  [16, 16, 4],
])('with %i usable cores, has %i threads on servers and %i embedded', (cores, onServers, embedded) => {
  jest.mocked(usableCores).mockReturnValue(cores);
  expect([new Settings(SERVERS).threads, new Settings({}).threads]).toEqual([onServers, embedded]);
});
