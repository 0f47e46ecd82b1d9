// SIGSTOP and SIGCONT for a process that the rig started, and for the children of that process.
import { type ChildProcess, execFileSync } from 'node:child_process';

function childrenOf(parent: number): number[] {
  const table = execFileSync('ps', ['-A', '-o', 'pid=', '-o', 'ppid='], { encoding: 'utf8' });
  return [...table.matchAll(/(\d+) +(\d+)/g)]
    .filter(([, , ppid]) => Number(ppid) === parent)
    .map(([, pid]) => Number(pid));
}

/** The parent must be stopped: then it neither starts a child nor reaps one, so each id is still its child's. */
function signalChildren({ pid }: ChildProcess, signal: NodeJS.Signals): void {
  if (pid !== undefined) for (const child of childrenOf(pid)) process.kill(child, signal);
}

const frozen = new WeakSet<ChildProcess>();

/** Its sockets stay open, and nothing answers on them. */
export function freeze(child: ChildProcess): void {
  if (!child.kill('SIGSTOP')) throw new Error('The process to freeze has ended.');
  frozen.add(child);
  signalChildren(child, 'SIGSTOP');
}

/** Does nothing to a process that is not frozen. */
export function thaw(child: ChildProcess): void {
  if (!frozen.delete(child)) return;
  signalChildren(child, 'SIGCONT');
  child.kill('SIGCONT');
}
