import type { ChildProcess } from 'node:child_process';

/** Resolves when a process has printed a match, and fails with all that it printed if it ends first. */
export function printed(child: ChildProcess, pattern: RegExp): Promise<void> {
  return new Promise((resolve, reject) => {
    let text: string | undefined = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream?.on('data', (piece: Buffer) => {
        if (text === undefined || !pattern.test((text += piece.toString()))) return;
        text = undefined;
        resolve();
      });
    }
    child.once('error', reject).once('close', (code) => reject(new Error(`It ended with ${code}:\n${text}`)));
  });
}
