import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import type { Caller } from '../support/installation';
import type { Stage, Visit } from './visit';

export const METRIC = {
  name: 'Metric',
  site: { altitude: 300 },
  services: [{ tag: 'P-1', flow: 144, head: 30, npsha: 6, fluid: { name: 'water', temperature: 20 } }],
};
export const example = (name) => parse(readFileSync(`examples/${name}.yaml`, 'utf8'));

/** Steps in the plant editor, as a requester of a team of its own. */
export function editingOn(stage: Stage) {
  let api: Caller;
  beforeAll(async () => (api = await stage.site.caller('requester', 'north')));

  async function opened(plant) {
    const user = await stage.visit('/select', api.key);
    user.expectsRefusals = true;
    await load(user, JSON.stringify(plant));
    return user;
  }
  async function load(user: Visit, text) {
    await user.link('Select').click();
    await user.sees('Open a saved plant');
    await user.drop('plant.yaml', text);
    await user.button('Find pumps').waitFor();
  }
  const savedText = async (user: Visit) =>
    (await user.download(() => user.button('Save as a file').click())).bytes.toString();
  const saved = async (user: Visit) => parse(await savedText(user));
  const idOf = ({ page }: Visit) => /plants\/([\w-]+)/.exec(page.url())[1];
  async function stored(user: Visit) {
    await user.button('Find pumps').click();
    await user.link('Edit the plant').waitFor();
    const [plant, evaluation] = [
      await api.get(`/v1/evaluations/${idOf(user)}/plant`),
      await api.get(`/v1/evaluations/${idOf(user)}`),
    ];
    return { plant: plant.body, motor: evaluation.body.result.services[0].shortlist[0]?.motor.standard };
  }
  const form = (user: Visit, name) => user.page.getByRole('radio', { name, exact: true });
  const fold = (user: Visit, title) => user.page.locator('summary', { hasText: title }).first().click();
  const count = async (list) => (await api.get(`/v1/${list}?limit=500`)).body.items.length;

  return { api: () => api, opened, load, savedText, saved, idOf, stored, form, fold, count };
}
