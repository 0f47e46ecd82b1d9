import { InputError } from '@pumpselect/input';
import { Settings } from '@pumpselect/settings';
import { Client } from './client';

/** Runs a command against the service at PUMPSELECT_URL; else the local server; else the database itself. */
export async function withService<T>(work: (client: Client) => Promise<T>, needsWorker = false): Promise<T> {
  const settings = new Settings(process.env);
  const { serviceUrl, serviceKey } = settings;
  if (!serviceUrl) return (await import('./local-service.js')).withLocalService(settings, work, needsWorker);
  if (!serviceKey) throw InputError.at('PUMPSELECT_KEY', 'is not set; PUMPSELECT_URL needs a key beside it');
  return work(new Client(serviceUrl, serviceKey));
}

/** The same, for a command that queues work: on the database itself, it brings a worker along. */
export function withWorker<T>(work: (client: Client) => Promise<T>): Promise<T> {
  return withService(work, true);
}
