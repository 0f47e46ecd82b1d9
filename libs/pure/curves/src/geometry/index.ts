export * from './estimate-pump';
export type { GeometrySpec } from './geometry-spec';
export * from './impeller-performance';
export * from './parse-geometry';
export * from './typical-efficiency';
