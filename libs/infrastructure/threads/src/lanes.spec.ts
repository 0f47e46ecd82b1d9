import { Lane, laneForDocument } from './lanes';

it.each([
  ['body', '{', 30_000, Lane.Request],
  ['body', '{', 40_000, Lane.Files],
  ['body', 'name:', 2000, Lane.Request],
  ['body', 'name:', 30_000, Lane.Files],
  ['body.yaml', '{', 30_000, Lane.Files],
])('reads %s, which begins with "%s" and has %i bytes, in the lane %s', (name, start, length, lane) => {
  expect(laneForDocument({ name, bytes: Buffer.from(start.padEnd(length)) })).toBe(lane);
});
