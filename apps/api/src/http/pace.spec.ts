import { setTimeout } from 'node:timers/promises';
import { paced } from './pace';

jest.mock('node:timers/promises');

async function* endless(bytes: number) {
  for (;;) yield Buffer.alloc(bytes);
}

it("pauses a large download only while another of its team's is under way", async () => {
  const pauses = async (download: AsyncGenerator) => {
    jest.mocked(setTimeout).mockClear();
    await download.next();
    return jest.mocked(setTimeout).mock.calls.length;
  };
  const [first, second] = [paced(endless(2e6), 'north'), paced(endless(2e6), 'north')];
  expect([await pauses(first), await pauses(second), await pauses(first)]).toEqual([0, 1, 1]);
  expect([await pauses(paced(endless(100), 'north')), await pauses(paced(endless(2e6), 'south'))]).toEqual([
    0, 0,
  ]);
  await second.return();
  expect(await pauses(first)).toBe(0);
});
