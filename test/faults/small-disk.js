// Loaded with --require into every thread of a server, in place of a small disk, which only root could mount.
// The file that SMALL_DISK names holds the free megabytes, or "failing" for a disk that fills without warning.
const fs = require('node:fs');

const { readFileSync, statfsSync, writeSync } = fs;
const state = () => readFileSync(process.env.SMALL_DISK, 'utf8');
const WAL_BLOCK_BYTES = 8192;

fs.statfsSync = (path) => {
  const megabytes = Number(state());
  return Number.isNaN(megabytes) ? statfsSync(path) : { blocks: 1e6, bsize: 2 ** 20, bavail: megabytes };
};

fs.writeSync = (descriptor, data, ...rest) => {
  const fromPostgres = descriptor > 2 && data.byteLength >= WAL_BLOCK_BYTES;
  if (fromPostgres && (state() === 'failing' || Number(state()) < 16)) {
    throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
  }
  return writeSync(descriptor, data, ...rest);
};
