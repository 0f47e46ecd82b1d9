export { ThreadPool } from './thread-pool';
export { threadTask } from './thread-task';
