import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { form, Installation } from '../support/installation';
import { plant } from '../support/samples';

/** Every write to a spooled upload fails as on a full disk, while the file `full` is there. */
const FULL_DISK = `
  const fs = require('node:fs');
  const { open } = fs.promises;
  fs.promises.open = async (path, ...rest) => {
    const file = await open(path, ...rest);
    if (path.startsWith(process.env.TMPDIR) && fs.existsSync(process.env.TMPDIR + '/full'))
      file.appendFile = () => Promise.reject(Object.assign(new Error('no space'), { code: 'ENOSPC', syscall: 'write' }));
    return file;
  };`;

describe('an upload that the temporary directory cannot hold', () => {
  const site = new Installation();
  const directory = site.path('temporary');
  const padded = JSON.stringify({ plants: [plant()] }) + ' '.repeat(1_000_000);

  beforeAll(() => {
    writeFileSync(site.path('full-disk.js'), FULL_DISK);
    return site.start('serve', {
      TMPDIR: directory,
      NODE_OPTIONS: `--require ${JSON.stringify(site.path('full-disk.js'))}`,
    });
  });
  afterAll(() => site.remove());

  async function expectRefused(code: string) {
    for (const body of [padded, form({ 'plants.json': padded })]) {
      const { status, body: problem } = await site.admin.post('/v1/batches', body);
      expect([status, problem.detail]).toEqual([503, expect.stringMatching(`${code}.*TMPDIR`)]);
    }
    expect((await site.admin.get('/v1/batches')).body.items).toEqual([]);
  }

  it('is refused with the mend, and is taken once there is room', async () => {
    await expectRefused('ENOENT');
    mkdirSync(directory);
    writeFileSync(`${directory}/full`, '');
    await expectRefused('ENOSPC');
    rmSync(`${directory}/full`);
    expect((await site.admin.wait('/v1/batches', padded)).body.status).toBe('completed');
  });
});
