import { motorSpeedFor } from './supply';

it.each([
  [1480, 50, 4, 1480],
  [2950, null, 2, 2950],
  [1750, null, 4, 1750],
  [1000, 50, 6, 1000],
  [1750, 50, 2, 2910],
  [1450, 60, 4, 1746],
  [3550, 50, 2, 2910],
  [2200, null, undefined, 2200],
])(
  'drives a pump of %i rpm on %s Hz by %s poles, with a base speed of %i rpm',
  (rpm, hz, poles, baseSpeedRpm) => {
    expect(motorSpeedFor(rpm, hz)).toEqual({ poles, baseSpeedRpm });
  },
);
