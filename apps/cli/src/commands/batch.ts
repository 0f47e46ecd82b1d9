import { setTimeout } from 'node:timers/promises';
import type { Batch, BatchCheck } from '@pumpselect/batches';
import { describeProblem, InputError, type Limits, type Problem } from '@pumpselect/input';
import type { ListOptions } from '@pumpselect/plants';
import { Settings } from '@pumpselect/settings';
import { Presets, SingleBar } from 'cli-progress';
import type { Command } from 'commander';
import { type Client, ServiceError } from '../client';
import { withWorker } from '../connect';
import { formatFor, formOf, type OutputOptions, readInput, say, sayWarnings, write } from '../files';
import { adviceOn, describeColumns } from '../list-columns';
import { describeRows } from '../row-lines';
import type { ColumnOptions } from '../selection/select-options';
import { withListOptions, withOutput } from './options';

const FORMATS = ['ndjson', 'csv', 'xlsx'] as const;
const POLL_MS = 300;
const START_BYTES = 100;
/** How long the service may be away, as during a restart, before the command gives up. */
const PATIENCE_MS = 60_000;

interface BatchOptions extends OutputOptions, ColumnOptions {
  attach?: string;
  cancel?: string;
  retry?: string;
  dryRun?: boolean;
  keepGoodRows?: boolean;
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

function submissionPath({ column = [], headerRow = [], keepGoodRows }: BatchOptions): string {
  const query = new URLSearchParams(keepGoodRows ? { keepGoodRows: 'true' } : {});
  for (const text of column) query.append('column', text);
  for (const text of headerRow) query.append('headerRow', text);
  return `/v1/batches?${query.toString()}`;
}

function sayRows({ rows, incomplete }: Batch | BatchCheck, mayKeepMore: boolean): void {
  if (rows) say(describeRows(rows));
  if (incomplete > 0) say(`Plants that lack some of their ${rows!.of}: ${incomplete}.`);
  if (mayKeepMore && rows && rows.heldBack > 0 && rows.wrong > 0)
    say(`With --keep-good-rows, a plant runs without its wrong ${rows.of}.`);
}

async function validate(client: Client, body: FormData, options: BatchOptions): Promise<void> {
  const check = await client.json<BatchCheck>('POST', submissionPath(options), {
    body,
    query: { dryRun: true },
  });
  const { counts, faults, warnings } = check;
  sayWarnings(warnings);
  sayRows(check, !options.keepGoodRows);
  say(`${counts.valid} of ${counts.total} plants are valid. Nothing was stored.`);
  if (faults.length > 0) throw new InputError(faults);
}

/** There is none for JSON, which has no columns and may be too large to hold. */
async function adviceFor(
  body: FormData | undefined,
  limits: Limits,
  options: ListOptions,
): Promise<Problem[]> {
  const file = body?.get('file') as File | undefined;
  if (!file || /^\s*[[{]/.test(await file.slice(0, START_BYTES).text())) return [];
  return adviceOn({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }, limits, options);
}

async function run(path: string | undefined, options: BatchOptions): Promise<void> {
  const { attach, cancel, retry, dryRun, showColumns, column, headerRow, keepGoodRows, out } = options;
  if ([path, attach, cancel, retry].filter(Boolean).length !== 1 || (dryRun && !path)) {
    throw InputError.at('', 'give a file, or one of --attach, --cancel and --retry');
  }
  if (!path && (showColumns || column || headerRow)) {
    throw InputError.at('', '--column, --header-row and --show-columns need a file');
  }
  if (!path && keepGoodRows) throw InputError.at('', '--keep-good-rows needs a file');
  const { limits } = new Settings(process.env);
  if (path && showColumns)
    return write(await describeColumns(await readInput(path, limits), limits, options), out);
  const format = formatFor(options, FORMATS);
  const body = path === undefined ? undefined : await formOf([path], limits);
  const advised = async (faults: Problem[]): Promise<Problem[]> => [
    ...faults,
    ...(await adviceFor(body, limits, options)),
  ];
  const refuse = async (error: unknown): Promise<never> => {
    throw error instanceof InputError ? error.with(await adviceFor(body, limits, options)) : error;
  };
  const known = `/v1/batches/${encodeURIComponent(attach ?? cancel ?? retry ?? '')}`;
  await withWorker(async (client) => {
    if (body && dryRun) return validate(client, body, options).catch(refuse);
    if (cancel) return say(`The batch is ${(await client.json<Batch>('POST', `${known}/cancel`)).status}.`);
    const begun = await (body
      ? client.json<Batch>('POST', submissionPath(options), { body }).catch(refuse)
      : client.json<Batch>(retry ? 'POST' : 'GET', retry ? `${known}/retry` : known));
    sayWarnings(begun.warnings);
    if (begun.faults.length > 0) say((await advised(begun.faults)).map(describeProblem).join('\n'));
    sayRows(begun, body !== undefined && !keepGoodRows);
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
  withListOptions(withOutput(program.command('batch [file]'), FORMATS))
    .description('evaluate many plants: JSON, NDJSON, YAML or a pump list')
    .option('--dry-run', 'only validate')
    .option('--keep-good-rows', 'run a plant without its wrong rows, rather than refuse it')
    .option('--attach <id>', 'follow a batch that was submitted before')
    .option('--cancel <id>', 'stop a batch, and keep what is done')
    .option('--retry <id>', 'run the plants of a batch that crashed or were cancelled')
    .action(run);
}
