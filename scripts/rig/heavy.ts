/** What makes a service as much work as it may be: no pump passes, and each is tried in every way. */
export const HEAVY = {
  suction: { level: 2 },
  control: ['fixed', 'throttle', 'trim', 'speed', 'bypass'],
  arrangement: { maxParallel: 3, maxSeries: 2 },
  cases: Array.from({ length: 24 }, (_, index) => ({ flow: 50 + 2 * index })),
  ranges: {
    level: { max: 4 },
    temperature: { max: 60 },
    pressure: { max: '0.1 barg' },
    fouling: { max: 1.2 },
  },
  rules: { minEfficiencyPct: 95 },
};
