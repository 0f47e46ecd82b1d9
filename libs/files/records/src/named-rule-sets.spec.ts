import { DEFAULT_LIMITS } from '@pumpselect/input';
import { NamedRuleSets } from './named-rule-sets';

it('asks for each set once, and keeps it as it first came', async () => {
  const asked = [];
  const ruleSets = async (names) => {
    const rules = { maxSpeedRpm: 1000 * asked.push(names) };
    return { Site: rules, Area: rules };
  };
  const named = new NamedRuleSets({ ruleSets }, DEFAULT_LIMITS);
  await named.optionsFor({ services: [{}] });
  await named.optionsFor({ ruleSet: 'Site' });
  const options = await named.optionsFor({ ruleSet: 'Site', services: [{ ruleSet: 'Other' }] });
  expect(asked).toEqual([['Site'], ['Other']]);
  expect(options.ruleSets.Site).toEqual({ maxSpeedRpm: 1000 });
});
