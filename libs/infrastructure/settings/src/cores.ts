// Node 20 counts the machine's cores, whatever a container's CPU limit is.
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';

/** The cores that this process can keep busy. A limit of 1.5 CPUs counts as 2. */
export function usableCores(root = '/', cores = availableParallelism()): number {
  const limits = cpuGroups(root).map((group) => Math.ceil(cpuLimit(group)));
  return Math.min(cores, ...limits.filter((limit) => limit > 0));
}

/**
 * The directories of the process's control group and of those above it, since the lowest limit holds. Those that
 * a container does not show are harmless: its own group is then mounted at the top.
 */
function cpuGroups(root: string): string[] {
  return [...read(join(root, 'proc/self/cgroup')).matchAll(/^\d+:([^:\n]*):(.*)$/gm)].flatMap(
    ([, controllers = '', path = '']) => {
      // Version 2 has one hierarchy, with no controller named.
      if (controllers && !controllers.split(',').includes('cpu')) return [];
      const mount = join(root, 'sys/fs/cgroup', controllers && 'cpu');
      const steps = path.split('/');
      return steps.map((_, depth) => join(mount, ...steps.slice(0, depth + 1)));
    },
  );
}

/** In CPUs. With no limit it is NaN (version 2 says `max`) or negative (version 1 says -1). */
function cpuLimit(group: string): number {
  const [quota, period] = (
    read(join(group, 'cpu.max')) ||
    `${read(join(group, 'cpu.cfs_quota_us'))} ${read(join(group, 'cpu.cfs_period_us'))}`
  ).split(' ');
  return Number(quota) / Number(period);
}

function read(file: string): string {
  try {
    return readFileSync(file, 'utf8').trim();
  } catch {
    return '';
  }
}
