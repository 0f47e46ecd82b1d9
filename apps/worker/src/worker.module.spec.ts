import 'reflect-metadata';
import { JobKind, JobRunner } from '@pumpselect/jobs';
import { WorkerModule } from './worker.module';

it('refuses to start while a kind of job has no processor', () => {
  const runner = new JobRunner(undefined, undefined, undefined, undefined, undefined);
  const start = () => new WorkerModule(runner).onApplicationBootstrap();
  for (const kind of Object.values(JobKind)) {
    expect(start).toThrow(`No processor takes "${kind}" jobs`);
    runner.servedKinds.add(kind);
  }
  expect(start).not.toThrow();
});
