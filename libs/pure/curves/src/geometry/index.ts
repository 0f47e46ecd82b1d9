export * from './estimate-pump';
export * from './geometry-spec';
export * from './impeller-performance';
export * from './typical-efficiency';
