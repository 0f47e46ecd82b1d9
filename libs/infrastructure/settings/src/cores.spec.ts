import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { usableCores } from './cores';

const V1 = '5:cpuset:/other\n4:cpu,cpuacct:/docker/abc\n0::/\n';
const quota = (group: string, microseconds: number) => ({
  [`${group}/cpu.cfs_quota_us`]: `${microseconds}\n`,
  [`${group}/cpu.cfs_period_us`]: '100000\n',
});

it.each([
  ['no control groups', undefined, {}, 16],
  ['version 2 and no limit', '0::/\n', { 'cpu.max': 'max 100000\n' }, 16],
  ['version 2 and 2 CPUs', '0::/\n', { 'cpu.max': '200000 100000\n' }, 2],
  ['version 2 and 2.5 CPUs', '0::/\n', { 'cpu.max': '125000 50000\n' }, 3],
  ['version 2 and a tenth of a CPU', '0::/\n', { 'cpu.max': '10000 100000\n' }, 1],
  ['a limit above the cores', '0::/\n', { 'cpu.max': '6400000 100000\n' }, 16],
  [
    'a lower limit on a parent',
    '0::/pod/app\n',
    { 'pod/cpu.max': '300000 100000\n', 'pod/app/cpu.max': '800000 100000\n' },
    3,
  ],
  ["a limit on another's group", '0::/app\n', { 'other/cpu.max': '100000 100000\n' }, 16],
  ['version 1 and no limit', V1, quota('cpu', -1), 16],
  ['version 1, in a container', V1, quota('cpu', 400_000), 4],
  ['version 1, on the host', V1, { ...quota('cpu', -1), ...quota('cpu/docker/abc', 200_000) }, 2],
  ["version 1 and another controller's path", V1, quota('cpu/other', 100_000), 16],
])('counts the usable of 16 cores with %s', (_, membership, groups, expected) => {
  const root = mkdtempSync(join(tmpdir(), 'pumpselect-cgroup-'));
  const write = (path: string, text: string) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  };
  if (membership) write('proc/self/cgroup', membership);
  for (const [path, text] of Object.entries(groups)) write(`sys/fs/cgroup/${path}`, text);
  const cores = usableCores(root, 16);
  rmSync(root, { recursive: true });
  expect(cores).toBe(expected);
});
