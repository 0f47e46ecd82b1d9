import { join } from 'node:path';
import { NotFoundError } from '@pumpselect/requests';
import { Lane, Threads } from '@pumpselect/threads';

const task = (name: string) => ({ filename: join(__dirname, 'sample.thread.js'), name });

describe('a task on a thread', () => {
  const threads = new Threads({ threads: 1, secondsPerFile: 600 });
  afterAll(() => threads.onApplicationShutdown());

  const options = (host = {}, signal = new AbortController().signal) => ({
    lane: Lane.Solver,
    owner: { team: 'a', signal },
    host,
  });
  const whichThread = () => threads.run(task('whichThread'), null, options());

  it.each([
    ['at its next step, and its thread is kept', true],
    ['by the end of its thread, where it has no next step', false],
  ])('is stopped %s', async (_, steps) => {
    const before = await whichThread();
    const stop = new AbortController();
    const host = { started: async () => stop.abort(new Error('cancelled')) };
    await expect(threads.run(task('endless'), { steps }, options(host, stop.signal))).rejects.toThrow(
      'cancelled',
    );
    expect((await whichThread()) === before).toBe(steps);
  });

  it("ends at a step's deadline, and names the step", async () => {
    const first = { seconds: 0.1, label: { tag: 'P-1' } };
    const running = threads.run(task('endless'), { first }, options({ started: async () => undefined }));
    await expect(running).rejects.toMatchObject(first);
  });

  it("fails with its host's own error", async () => {
    const error = new NotFoundError('gone');
    await expect(
      threads.run(task('askHost'), null, options({ ask: () => Promise.reject(error) })),
    ).rejects.toBe(error);
  });

  it('streams in order, only a little ahead of its reader, and stops with it', async () => {
    let [written, read] = [0, 0];
    for await (const piece of threads.stream(
      task('megabytes'),
      1000,
      options({ writing: async () => written++ }),
    )) {
      expect([piece.length, piece[0]]).toEqual([1 << 20, read]);
      await threads.run(task('whichThread'), null, { ...options(), lane: Lane.Request });
      expect(written - read).toBeLessThan(6);
      if (++read === 30) break;
    }
    // The lane has one place, so this is answered only when the stream's task has ended.
    await whichThread();
    expect(written).toBeLessThan(40);
  });
});
