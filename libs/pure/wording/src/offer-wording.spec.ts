import { describeRemedy } from './offer-wording';

it.each([
  [{}, 'Allow a drive.'],
  [{ rank: 100 }, 'Allow a drive. It would take rank 100.'],
  [{ rank: 101, rankIsExact: false }, 'Allow a drive. It would rank beyond the first 100.'],
  // An earlier engine counted every pump.
  [{ rank: 101 }, 'Allow a drive. It would take rank 101.'],
] as const)('words a remedy with %j', (place, words) => {
  const remedy = { change: { kind: 'control', control: 'speed' }, message: 'Allow a drive.' } as const;
  expect(describeRemedy({ ...remedy, ...place })).toBe(words);
});
