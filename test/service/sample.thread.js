const { threadId } = require('node:worker_threads');
const { streamTask, threadTask } = require('../../dist/libs/infrastructure/threads/src');

const pause = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);

exports.whichThread = threadTask(() => threadId);

exports.askHost = threadTask((_, { host }) => host.ask());

/** Never ends by itself. With `steps`, it looks again and again whether it is to stop. */
exports.endless = threadTask(async ({ steps, first }, task) => {
  await task.host.started();
  if (first) task.step(first);
  for (;;) {
    pause();
    if (steps) task.step();
  }
});

exports.megabytes = streamTask(async function* (count, { host }) {
  for (let written = 0; written < count; written++) {
    await host.writing();
    yield Buffer.alloc(1 << 20, written);
  }
});
