const js = require('@eslint/js');
const { defineConfig } = require('eslint/config');
const globals = require('globals');
const ts = require('typescript-eslint');

const TESTS = ['**/*.spec.ts', '**/*.fixture.ts', 'test/**/*.ts'];

/** The libraries that import no framework and do no I/O, so that they run in a worker, a command or a browser. */
const PURE = ['input', 'hydraulics', 'curves', 'selection', 'standardisation', 'charts', 'demo'];

const throughIndex = {
  regex: `^@pumpselect/[^/]+/|(^|/)libs/|^(\\.\\./)+[^./]+/src(/|$)`,
  message: 'Import another library as @pumpselect/NAME: libraries meet only through their index.ts.',
};
const noFramework = {
  regex: `^(node:|@nestjs/|(typeorm|bullmq|ioredis|pg|express|class-validator)$|@pumpselect/(?!(${PURE.join('|')})$))`,
  message: 'A pure library imports no framework, no I/O and no impure library.',
};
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
    files: PURE.map((name) => `libs/${name}/**/*.ts`),
    ignores: TESTS,
    rules: restrict(throughIndex, noFramework),
  },
  { files: ['apps/**/*.{ts,tsx}'], ignores: TESTS, rules: restrict(throughIndex, noStorage) },
);
