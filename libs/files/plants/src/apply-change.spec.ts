import { DEFAULT_LIMITS } from '@pumpselect/input';
import { describeDuty, withChange } from '@pumpselect/selection';
import { applyChange } from './apply-change';
import { PIPED, serviceFrom, SHORT } from './plants.fixture';

const applied = (service, change) =>
  applyChange({ services: [service] }, 'P-1', change, { limits: DEFAULT_LIMITS }).services[0];

describe('writing a remedy into a specification', () => {
  it('changes only what it must, in the units of the flow', () => {
    const us = { ...SHORT, flow: '400 gpm', npsha: '10 ft' };
    expect(applied(us, { kind: 'lower-pump', byM: 0.6096 })).toEqual({ ...us, npsha: '12 ft' });
    expect(applied(PIPED, { kind: 'lower-pump', byM: 1.5 })).toMatchObject({
      suction: { level: '3.5 m' },
      discharge: { level: '21.5 m' },
    });
    expect(applied(SHORT, { kind: 'control', control: 'speed' }).control).toEqual([
      'trim',
      'fixed',
      'throttle',
      'speed',
    ]);
    expect(applied(SHORT, { kind: 'rule', rule: 'maxPowerKw', value: 11 }).rules).toEqual({
      maxPower: '11 kW',
    });
  });

  const hot = {
    ...PIPED,
    fluid: { name: 'water', temperature: '176 °F' },
    flow: '90 t/h',
    ranges: { level: { min: '1 m' }, temperature: { max: '90 °C' } },
  };
  const statedHead = { ...PIPED, discharge: undefined, head: '3 bar' };
  const changes = [
    { kind: 'raise-level', byM: 0.73 },
    { kind: 'lower-pump', byM: 0.73 },
    { kind: 'suction-pipe', diameterMm: 154.1 },
    { kind: 'cool', byK: 12.3 },
  ] as const;

  it.each(
    [hot, statedHead].flatMap((service) => changes.map((change) => [change.kind, service, change] as const)),
  )('gives the duty for which %s was worked out', (_, service, change) => {
    const [written, wanted] = [
      serviceFrom(applied(service, change)),
      withChange(serviceFrom(service), change),
    ].map(describeDuty);
    expect([written.duty, written.cases]).toEqual([wanted.duty, wanted.cases]);
  });

  it('refuses a change that has no meaning for the service', () => {
    expect(() => applied(SHORT, { kind: 'raise-level', byM: 1 })).toThrow(/^change: /);
  });
});
