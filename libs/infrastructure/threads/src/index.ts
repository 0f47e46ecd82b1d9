export { Lane, laneForDocument, laneForInput, laneForYaml } from './lanes';
export { taskFile, type TaskName } from './task-file';
export { TaskTimeoutError } from './task-watch';
export type { TaskOwner } from './thread-pool';
export { streamTask, type Task, threadTask, type ThreadTask } from './thread-task';
export { Threads } from './threads';
export { ThreadsModule } from './threads.module';
export { withTimeout } from './with-timeout';
export { Turns } from './turns';
