// Loaded into a test's pumpselect, and each of its threads, so that the test says how long the engine takes.
// It blocks the calling thread, as a long computation would. gate.ts is the test's side.
const { appendFileSync, existsSync } = require('node:fs');
const Module = require('node:module');
const { Socket } = require('node:net');
const { join } = require('node:path');

const directory = process.env.TEST_GATE;
const sleep = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

/** The engine's entry points, by file, and the name by which a test marks their first argument. */
const GATED = {
  'selection/src/select.js': [['selectPumps', 'passingPumps'], (service) => service.tag],
  'selection/src/best-pumps.js': [['bestPumps'], (service) => `preview ${service.tag}`],
  'selection/src/explain.js': [['explainPumpAmong'], (service) => `why ${service.tag}`],
  'plants/src/parse/plant.js': [['parsePlant'], (document) => `parse ${document?.name}`],
  'vendor-files/src/sheets/page-pumps.js': [['pumpsOnPage'], ({ pump }) => `page ${pump.model}`],
  'plants/src/files/document.js': [
    ['readDocument'],
    ({ bytes }) => `read ${Buffer.from(bytes.subarray(0, 7))}`,
  ],
};

function pass(name) {
  if (!/HOLD|SLOW|COUNT/.test(name)) return;
  appendFileSync(join(directory, 'calls'), `${name}\n`);
  // Longer than a slice of a job.
  if (name.includes('SLOW')) sleep(2100);
  while (name.includes('HOLD') && existsSync(join(directory, 'closed'))) sleep(20);
}

const { load } = Module.prototype;
Module.prototype.load = function (filename) {
  load.call(this, filename);
  const [, [names, nameOf] = [[]]] = Object.entries(GATED).find(([end]) => filename.endsWith(end)) ?? [];
  if (names.length > 0)
    this.exports = Object.defineProperty({ ...this.exports }, '__esModule', { value: true });
  for (const name of names) {
    const work = this.exports[name];
    if (!work) throw new Error(`${filename} does not export ${name}.`);
    this.exports[name] = (first, ...rest) => (pass(nameOf(first)), work(first, ...rest));
  }
};

// Redis's default port belongs to no test. An attempt on it is recorded, and never leaves the process.
const { connect } = Socket.prototype;
Socket.prototype.connect = function (...values) {
  if (Number(values.flat()[0]?.port) !== 6379) return connect.apply(this, values);
  appendFileSync(join(directory, 'calls'), 'default Redis\n');
  return this.destroy(new Error('No test names this Redis.'));
};
