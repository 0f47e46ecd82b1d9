import { setTimeout } from 'node:timers/promises';
import type { Batch, BatchCheck } from '@pumpselect/batches';
import { InputError } from '@pumpselect/input';
import { Settings } from '@pumpselect/settings';
import { Presets, SingleBar } from 'cli-progress';
import type { Command } from 'commander';
import { type Client, ServiceError } from '../client';
import { withWorker } from '../connect';
import { formatFor, formOf, type OutputOptions, say, sayWarnings, write } from '../files';
import { withOutput } from './options';

const FORMATS = ['ndjson', 'csv', 'xlsx'] as const;
const POLL_MS = 300;
/** How long the service may be away, as during a restart, before the command gives up. */
const PATIENCE_MS = 60_000;

interface BatchOptions extends OutputOptions {
  attach?: string;
  cancel?: string;
  retry?: string;
  dryRun?: boolean;
}

async function follow(client: Client, first: Batch): Promise<Batch> {
  const format = '{bar} {value}/{total} plants, {failed} failed, {left} s left';
  const bar = new SingleBar({ format, noTTYOutput: true, notTTYSchedule: 5000 }, Presets.shades_classic);
  bar.start(first.counts.total, first.counts.total - first.counts.pending, {
    failed: first.counts.failed,
    left: '?',
  });
  let [batch, heard] = [first, Date.now()];
  try {
    while (batch.status === 'queued' || batch.status === 'running') {
      await setTimeout(POLL_MS);
      try {
        [batch, heard] = [await client.json<Batch>('GET', `/v1/batches/${first.id}`), Date.now()];
      } catch (error) {
        if (!(error instanceof ServiceError && error.isTemporary) || Date.now() - heard > PATIENCE_MS)
          throw error;
      }
      const { completed, failed, pending } = batch.counts;
      bar.update(completed + failed, { failed, left: batch.secondsLeft ?? (pending > 0 ? '?' : 0) });
    }
    return batch;
  } finally {
    bar.stop();
  }
}

async function validate(client: Client, body: FormData): Promise<void> {
  const { counts, refused, warnings } = await client.json<BatchCheck>('POST', '/v1/batches', {
    body,
    query: { dryRun: true },
  });
  sayWarnings(warnings);
  say(`${counts.valid} of ${counts.total} plants are valid. Nothing was stored.`);
  const problems = refused.flatMap(({ origin, error }) =>
    (error.errors ?? []).map(({ path, message }) => ({
      path: /, (row|line) \d/.test(path) ? path : `${origin}, ${path}`,
      message,
    })),
  );
  if (problems.length > 0) throw new InputError(problems);
}

async function run(path: string | undefined, options: BatchOptions): Promise<void> {
  const { attach, cancel, retry, dryRun, out } = options;
  if ([path, attach, cancel, retry].filter(Boolean).length !== 1 || (dryRun && !path)) {
    throw InputError.at('', 'give a file, or one of --attach, --cancel and --retry');
  }
  const format = formatFor(options, FORMATS);
  const body = path === undefined ? undefined : await formOf([path], new Settings(process.env).limits);
  const known = `/v1/batches/${encodeURIComponent(attach ?? cancel ?? retry ?? '')}`;
  await withWorker(async (client) => {
    if (body && dryRun) return validate(client, body);
    if (cancel) return say(`The batch is ${(await client.json<Batch>('POST', `${known}/cancel`)).status}.`);
    const begun = await (body
      ? client.json<Batch>('POST', '/v1/batches', { body })
      : client.json<Batch>(retry ? 'POST' : 'GET', retry ? `${known}/retry` : known));
    sayWarnings(begun.warnings);
    say(`Batch ${begun.id}. If this is interrupted, go on with: pumpselect batch --attach ${begun.id}`);
    const { id, counts, unmatched } = await follow(client, begun);
    await write(await client.download(`/v1/batches/${id}/results`, { format }), out);
    const { completed, failed, cancelled } = counts;
    say(
      `Plants: ${completed} completed, ${failed} failed, ${cancelled} cancelled. Services with no pump: ${unmatched}.`,
    );
  });
}

export function addBatch(program: Command): void {
  withOutput(program.command('batch [file]'), FORMATS)
    .description('evaluate many plants: JSON, NDJSON, YAML or a pump list')
    .option('--dry-run', 'only validate')
    .option('--attach <id>', 'follow a batch that was submitted before')
    .option('--cancel <id>', 'stop a batch, and keep what is done')
    .option('--retry <id>', 'run the plants of a batch that crashed or were cancelled')
    .action(run);
}
