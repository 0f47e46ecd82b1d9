const { readdirSync } = require('node:fs');
const js = require('@eslint/js');
const { defineConfig } = require('eslint/config');
const globals = require('globals');
const ts = require('typescript-eslint');

const TESTS = ['**/*.spec.ts', '**/*.fixture.ts', 'test/**/*.ts'];

const librariesOf = (...kinds) => kinds.flatMap((kind) => readdirSync(`${__dirname}/libs/${kind}`));
const onlyLibraries = (names, message) => ({ regex: `^@pumpselect/(?!(${names.join('|')})$)`, message });

// A test's fixture is in no index, since it is not built.
const throughIndex = {
  regex: `^@pumpselect/[^/]+/|(^|/)libs/(?!.*\\.fixture$)|^(\\.\\./)+[^./]+/src(/(?![a-z-]+\\.fixture$)|$)`,
  message: 'Import another library as @pumpselect/NAME: libraries meet only through their index.ts.',
};
const noFramework = {
  regex: '^(@nestjs/|(typeorm|bullmq|ioredis|pg|express)$)',
  message: 'This library also runs in threads and commands, so it imports no framework.',
};
const noNode = { regex: '^node:', message: 'A pure library does no I/O, and also runs in a browser.' };
const noStorage = {
  regex: '^(typeorm|bullmq|ioredis|pg|@electric-sql/pglite)$',
  message: 'Apps hold no logic: reach the database and the queue through a library.',
};
const restrict = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

module.exports = defineConfig(
  { ignores: ['dist', 'coverage', '.cache', 'apps/web/src/api/schema.d.ts'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['**/*.{ts,tsx,mts}'],
    extends: [ts.configs.recommended],
    rules: { ...restrict(throughIndex), eqeqeq: 'error' },
  },
  {
    files: ['**/*.{ts,tsx,mts}'],
    ignores: TESTS,
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: __dirname } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['libs/pure/**/*.ts'],
    ignores: TESTS,
    rules: restrict(
      throughIndex,
      noFramework,
      noNode,
      onlyLibraries(librariesOf('pure'), 'A pure library uses only pure ones.'),
    ),
  },
  {
    files: ['libs/files/**/*.ts'],
    ignores: TESTS,
    rules: restrict(
      throughIndex,
      noFramework,
      onlyLibraries(librariesOf('pure', 'files'), 'A file library uses only pure and file libraries.'),
    ),
  },
  {
    files: ['libs/infrastructure/**/*.ts'],
    ignores: TESTS,
    rules: restrict(
      throughIndex,
      onlyLibraries([...librariesOf('infrastructure'), 'input'], 'Infrastructure knows nothing of pumps.'),
    ),
  },
  { files: ['apps/**/*.{ts,tsx}'], ignores: TESTS, rules: restrict(throughIndex, noStorage) },
);
