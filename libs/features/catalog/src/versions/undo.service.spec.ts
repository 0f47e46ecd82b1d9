import fc from 'fast-check';
import { UndoService } from './undo.service';

type State = Record<string, number>;

/** A catalog in memory: each version's revision of each pump, where 0 is not listed. */
function catalog() {
  const states: State[] = [{}];
  const rows = [];
  const listed = (version, pump) => (states[version][pump] ? { revisionId: states[version][pump] } : null);
  const touches = (version, pump) => (states[version][pump] ?? 0) !== (states[version - 1][pump] ?? 0);
  const publish = async (changes, cause) => {
    states.push({
      ...states.at(-1),
      ...Object.fromEntries(changes.map((each) => [each.pumpId, each.revisionId ?? 0])),
    });
    rows.push({ version: rows.length + 1, ...cause });
  };
  const repository = {
    statesAfter: async (after, pumps) =>
      rows
        .slice(after)
        .flatMap(({ version }) =>
          pumps
            .filter((pump) => touches(version, pump))
            .map((pumpId) => ({ pumpId, version, listed: listed(version, pumpId) })),
        ),
    touchedBy: async (version) =>
      Object.keys(states[version])
        .filter((pump) => touches(version, pump))
        .map((pump) => ({
          ...{ pumpId: pump, name: pump, before: listed(version - 1, pump), after: listed(version, pump) },
          now: listed(rows.length, pump),
        })),
  };
  const versions = { exclusively: (work) => work(), current: async () => rows.length, publish };
  const service = new UndoService(repository as never, versions as never);
  /** The refusal, if there is one. */
  const undo = (version: number): Promise<string | undefined> =>
    service.undo(version, 'me').then(
      () => undefined,
      ({ message }) => message,
    );
  const change = (state: State) =>
    publish(
      Object.entries(state).map(([pumpId, revisionId]) => ({ pumpId, revisionId })),
      { action: 'import' },
    );
  return { rows, undo, change };
}

describe('undoing a version that later ones overtook', () => {
  it('names the one that still stands, and not the undo of another', async () => {
    const { undo, change } = catalog();
    for (const revision of [1, 2, 3]) await change({ A: revision });
    expect(await undo(1)).toContain('in version 3.');
    await undo(3);
    expect(await undo(1)).toContain('in version 2.');
    await undo(2);
    expect(await undo(1)).toBeUndefined();
  });

  it('comes to an end for one who does as the refusals say', () => {
    const state = fc.dictionary(fc.constantFrom('A', 'B', 'C'), fc.nat(3), { minKeys: 1 });
    const history = fc.array(fc.oneof(state, fc.nat()), { minLength: 1, maxLength: 12 });
    const property = fc.asyncProperty(history, fc.nat(), async (steps, pick) => {
      const { rows, undo, change } = catalog();
      await change({ A: 1, B: 1 });
      for (const step of steps)
        await (typeof step === 'number' ? undo(1 + (step % rows.length)) : change(step));
      const wanted = [1 + (pick % rows.length)];
      for (let tries = 0; wanted.length > 0; tries++) {
        expect(tries).toBeLessThan(100);
        const [, first] = /again in version (\d+)/.exec(await undo(wanted.at(-1))) ?? [];
        if (first) wanted.push(Number(first));
        else wanted.pop();
      }
    });
    return fc.assert(property, { seed: 12, numRuns: 1000 });
  });
});
