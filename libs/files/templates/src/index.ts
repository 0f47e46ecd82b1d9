import { InputError } from '@pumpselect/input';
import { pumpListTemplate } from '@pumpselect/plants';
import { catalogTemplate, type Template, TEMPLATES } from '@pumpselect/vendor-files';

const PUMP_LIST: Template = { name: 'pump-list', description: 'A batch: a row for each service.' };

/** The files that people can download and fill in. */
export const ALL_TEMPLATES: Template[] = [PUMP_LIST, ...TEMPLATES];

export function writeTemplate(name: string, format: 'csv' | 'xlsx'): AsyncIterable<Uint8Array> {
  const names = ALL_TEMPLATES.map((template) => template.name);
  if (!names.includes(name))
    throw InputError.at('name', `there is no such template; use ${names.join(', ')}`);
  return name === PUMP_LIST.name ? pumpListTemplate(format) : catalogTemplate(name, format);
}
