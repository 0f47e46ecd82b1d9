export type * from './field';
export * from './quantity-kinds';
export type * from './written';
