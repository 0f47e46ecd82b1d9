export { ThreadPool } from './thread-pool';
export { threadTask } from './thread-task';
export { withTimeout } from './with-timeout';
