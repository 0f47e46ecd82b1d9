import { ConnectionTurns, onBehalfOf } from './connection-turns';
import { isUnavailable } from './unavailable';

it("lets one requester's statements pass between those of another's burst", async () => {
  const turns = new ConnectionTurns(1);
  const order: string[] = [];
  const statement = async (name: string) => {
    const passOn = await turns.take();
    order.push(name);
    setImmediate(passOn);
  };
  await Promise.all([
    ...Array.from({ length: 200 }, () => onBehalfOf('busy', () => statement('busy'))),
    onBehalfOf('other', async () => {
      for (let count = 0; count < 3; count++) await statement('other');
    }),
  ]);
  expect(order.slice(0, 7)).toEqual(['busy', 'other', 'busy', 'other', 'busy', 'other', 'busy']);
});

it('refuses a wait that is too long, and loses no connection by it', async () => {
  const turns = new ConnectionTurns(1);
  const passOn = await turns.take();
  expect(await turns.take(1).catch(isUnavailable)).toBe(true);
  passOn();
  await expect(turns.take(60_000)).resolves.toBeInstanceOf(Function);
});
