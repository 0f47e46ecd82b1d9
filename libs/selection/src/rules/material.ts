import { highestPressureBar } from './casing-pressure';
import { type Rule, unrated, verdict } from './rule';

/** Grey cast iron is brittle. The cold limit is that of ASME B31.3, −20 °F. */
const CAST_IRON = { mostBar: 40, hottestC: 180, coldestC: -29 };

export const material: Rule = {
  name: 'material',
  check(point, configuration) {
    const { material: made } = configuration.pump.data;
    if (!made) return unrated(configuration, 'casing material');
    const { corrosive, flammable } = configuration.service;
    const says = (outcome: 'pass' | 'warn' | 'fail', rest: string): ReturnType<Rule['check']> =>
      verdict(outcome, () => `Its casing is ${made.replace('-', ' ')}${rest}.`);

    if (corrosive && (made === 'cast-iron' || made === 'ductile-iron')) {
      return says('fail', ', which a corrosive liquid attacks');
    }
    if (made === 'cast-iron') {
      const { mostBar, hottestC, coldestC } = CAST_IRON;
      const { temperatureC = 0 } = point.system.liquid;
      if (highestPressureBar(point) > mostBar) return says('fail', `, which is unfit above ${mostBar} bar`);
      if (temperatureC > hottestC) return says('fail', `, which is unfit above ${hottestC} °C`);
      if (temperatureC < coldestC) return says('fail', `, which is unfit below ${coldestC} °C`);
    }
    if (flammable && (made === 'cast-iron' || made === 'plastic')) {
      return says('warn', ', which may fail in a fire; steel is usual for a flammable liquid');
    }
    if (corrosive && made === 'carbon-steel') return says('warn', '; confirm that it resists this liquid');
    return says('pass', '');
  },
};
