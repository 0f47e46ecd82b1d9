import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import type { Type } from '@nestjs/common';
import { Test, type TestingModule } from '@nestjs/testing';
import { Database } from '@pumpselect/database';
import { ImportsService } from '@pumpselect/imports';
import { isFinished, type Status } from '@pumpselect/jobs';
import type { Caller, JsonText, ReceivedFile } from '@pumpselect/requests';
import { Settings } from '@pumpselect/settings';
import { AppModule } from '../../apps/cli/src/app.module';
import { eventually } from './eventually';

/** Starts Nest modules in the test's own process, on an embedded database. With no processor, jobs stay queued. */
export function withModules(...modules: Type[]) {
  let directory: string;
  let app: TestingModule;
  beforeAll(async () => {
    directory = mkdtempSync(join(tmpdir(), 'pumpselect-test-'));
    const settings = new Settings({
      PUMPSELECT_DATA_DIR: directory,
      PUMPSELECT_DEMO: 'false',
      PUMPSELECT_LOG_LEVEL: 'error',
    });
    app = await Test.createTestingModule({ imports: [AppModule.forRoot(settings, modules)] }).compile();
    await app.init();
  });
  afterAll(async () => {
    await app.close();
    rmSync(directory, { recursive: true, force: true });
  });
  const get = <T>(type: Type<T>): T => app.get(type);
  return {
    get,
    /** A subject's unfinished jobs. */
    async jobsOf(subjectId: string) {
      const sql = 'SELECT kind, team, payload FROM pending_job WHERE subject_id = $1 ORDER BY turn';
      return get(Database).query(sql, [subjectId]);
    },
    /** Needs the WorkerModule. */
    async importCurves(csv: string) {
      const imports = get(ImportsService);
      const id = await imports.submit({ files: [received('curves.csv', csv)], fields: {} }, false, ADMIN);
      return ended(() => imports.get(id));
    },
  };
}

export function member(team: string): Caller {
  return {
    team,
    keyTeam: team,
    name: team,
    scope: { team },
    requestId: 'request',
    signal: new AbortController().signal,
  };
}

export const ADMIN: Caller = { ...member('default'), scope: 'all-teams' };

export const jsonFile = (document: object) => ({
  name: 'plant.json',
  bytes: Buffer.from(JSON.stringify(document)),
});

export function received(name: string, content: string): ReceivedFile {
  const bytes = Buffer.from(content);
  return { name, bytes: bytes.length, open: () => Readable.from([bytes]) };
}

export const parsed = async (json: JsonText) => JSON.parse(await text(Readable.from(json)));

export async function ended<T extends { status: Status }>(read: () => Promise<T>): Promise<T> {
  expect(await eventually(async () => isFinished((await read()).status))).toBe(true);
  return read();
}
