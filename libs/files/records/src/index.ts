export * from './accepted-plant';
export * from './checked-plant';
export * from './slice';
export * from './stored-result';
export * from './named-rule-sets';
