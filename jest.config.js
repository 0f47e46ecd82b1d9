const swc = {
  jsc: {
    target: 'es2022',
    parser: { syntax: 'typescript', decorators: true },
    transform: { legacyDecorator: true, decoratorMetadata: true, useDefineForClassFields: false },
  },
  module: { type: 'commonjs' },
};

/** Packages that ship as ES modules only, which jest's loader must have compiled. */
const ES_MODULES = [
  'd3-[a-z-]+',
  'internmap',
  'env-paths',
  'is-safe-filename',
  '@noble/[a-z]+',
  'fontkit',
  'brotli',
  'dfa',
  'unicode-[a-z]+',
  'linebreak',
];

module.exports = {
  roots: ['<rootDir>/apps', '<rootDir>/libs', '<rootDir>/test'],
  testMatch: ['**/*.spec.ts'],
  transform: { '\\.m?[jt]s$': ['@swc/jest', swc] },
  transformIgnorePatterns: [`/node_modules/(?!(${ES_MODULES.join('|')})/)`, '<rootDir>/dist/'],
  moduleNameMapper: {
    '^@pumpselect/(api|worker)$': '<rootDir>/apps/$1/src',
    '^@pumpselect/([a-z-]+)$': '<rootDir>/libs/$1/src',
  },
  reporters: ['default', '<rootDir>/test/support/skipped-reporter.js'],
  // Most tests start servers, each of several processes and threads.
  maxWorkers: 2,
  testTimeout: 120_000,
};
