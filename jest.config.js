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

const KINDS = ['pure', 'files', 'features', 'infrastructure'];

function project(displayName, ...patterns) {
  return {
    displayName,
    roots: ['<rootDir>/apps', '<rootDir>/libs', '<rootDir>/test'],
    testMatch: patterns.map((pattern) => `<rootDir>/${pattern}/**/*.spec.ts`),
    transform: { '\\.m?[jt]s$': ['@swc/jest', swc] },
    // Jest's sandbox makes globals slow to reach, which tells in loops over pixels.
    sandboxInjectedGlobals: ['Math'],
    transformIgnorePatterns: [`/node_modules/(?!(${ES_MODULES.join('|')})/)`, '<rootDir>/dist/'],
    moduleNameMapper: {
      '^pdfjs-dist/legacy/build/pdf\\.mjs$': '<rootDir>/test/support/pdfjs.js',
      // A dynamic import names the compiled file.
      '^(\\.\\./sheets/read-pages|\\./document-parts)\\.js$': '$1',
      '^@pumpselect/(api|worker)$': '<rootDir>/apps/$1/src',
      '^@pumpselect/([a-z-]+)$': KINDS.map((kind) => `<rootDir>/libs/${kind}/$1/src`),
    },
  };
}

module.exports = {
  // Only the first three run without a build.
  projects: [
    project('unit', 'apps', 'libs/{pure,files,infrastructure}'),
    project('engine', 'test/engine'),
    project('sheets', 'test/sheets'),
    project('service', 'libs/features', 'test/service'),
    project('faults', 'test/faults'),
    project('browser', 'test/web'),
    project('release', 'test/{release,package}'),
  ],
  reporters: ['default', '<rootDir>/test/support/skipped-reporter.js'],
  // Most tests start servers, each of several processes and threads.
  maxWorkers: 2,
  testTimeout: 120_000,
};
