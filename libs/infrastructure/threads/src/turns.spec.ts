import fc from 'fast-check';
import { type TurnLimits, Turns } from './turns';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

const settle = (ms = 0) => jest.advanceTimersByTimeAsync(ms);

/** A task is named after its team, such as `a1`, and runs until it is ended. */
function lane(limits: Partial<TurnLimits>) {
  const turns = new Turns({ places: 1, spares: 0, spareAfterMs: 100, ...limits });
  const started: string[] = [];
  const running = new Map<string, () => void>();
  const add = (name: string, options = {}) =>
    turns.run({ team: name[0], signal: new AbortController().signal, ...options }, () => {
      started.push(name);
      return new Promise<void>((resolve) => running.set(name, resolve));
    });
  async function end(name = [...running.keys()][0]) {
    running.get(name)();
    running.delete(name);
    await settle();
  }
  async function endAll() {
    await settle();
    while (running.size > 0) await end();
  }
  return { turns, started, running, add, end, endAll };
}

it('serves teams in turn, and each team in order', async () => {
  const { started, add, endAll } = lane({});
  for (const name of ['a1', 'a2', 'a3', 'a4', 'b1', 'b2', 'c1']) void add(name);
  await endAll();
  expect(started).toEqual(['a1', 'b1', 'c1', 'a2', 'b2', 'a3', 'a4']);
});

it("puts an urgent task before its own team's, and before no other team's", async () => {
  const { started, add, endAll } = lane({});
  for (const name of ['a1', 'a2', 'b1']) void add(name);
  void add('a3', { urgent: true });
  await endAll();
  expect(started).toEqual(['a1', 'b1', 'a3', 'a2']);
});

it('gives a spare place only to a team with nothing running, and only after its wait', async () => {
  const { started, add } = lane({ spares: 2 });
  for (const name of ['a1', 'a2', 'b1', 'b2', 'c1', 'd1']) void add(name);
  await settle(99);
  expect(started).toEqual(['a1']);
  await settle(1);
  expect(started).toEqual(['a1', 'b1', 'c1']);
});

it('drops a task that is aborted while it waits, and frees the place of one that fails', async () => {
  const { turns, started, add, endAll } = lane({});
  const hangUp = new AbortController();
  const failing = turns.run({ team: 'a', signal: new AbortController().signal }, () =>
    Promise.reject(new Error('broken')),
  );
  const aborted = add('b1', { signal: hangUp.signal });
  void add('c1');
  hangUp.abort(new Error('gone'));
  await Promise.all([expect(failing).rejects.toThrow('broken'), expect(aborted).rejects.toThrow('gone')]);
  await endAll();
  expect(started).toEqual(['c1']);
});

it('runs every task once, within its limits, and leaves no place idle while a task waits', async () => {
  const steps = fc.array(fc.constantFrom('a', 'b', 'c', 'd', 'end', 'wait'), { maxLength: 60, size: 'max' });
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 3 }), fc.nat(2), steps, async (places, spares, script) => {
      const { started, running, add, end, endAll } = lane({ places, spares });
      const added: string[] = [];
      for (const step of script) {
        if (step.length === 1) void add(added[added.push(step + added.length) - 1]);
        else if (step === 'end' && running.size > 0) await end();
        await settle(step === 'wait' ? 100 : 0);
        const teams = [...running.keys()].map(([team]) => team);
        expect(running.size).toBeLessThanOrEqual(places + spares);
        for (const team of teams)
          expect(teams.filter((each) => each === team).length).toBeLessThanOrEqual(places);
        if (started.length < added.length) expect(running.size).toBeGreaterThanOrEqual(places);
      }
      await endAll();
      expect(started.toSorted()).toEqual(added.toSorted());
    }),
    { seed: 11, numRuns: 60 },
  );
});
