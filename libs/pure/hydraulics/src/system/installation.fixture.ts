export const side = (levelM, more = {}) => ({
  form: 'piped',
  surfacePressurePa: 101_325,
  levelM,
  pipes: [],
  lossM: 0,
  ...more,
});

export const pipe = (lengthM, diameterMm, k = 0, roughnessMm = 0.045) => ({
  lengthM,
  diameterMm,
  k,
  roughnessMm,
});

export const water = (temperatureC) => ({ name: 'water', temperatureC });

export const installation = (more) => ({
  fluid: water(20),
  atmosphericPressurePa: 101_325,
  flowM3h: 100,
  suction: side(0),
  discharge: side(30),
  closedLoop: false,
  allowanceM: 0,
  foulingFactor: 1,
  ...more,
});
