import react from '@vitejs/plugin-react';
import { readdirSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import openapiTypes, { astToString } from 'openapi-typescript';
import { format, resolveConfig } from 'prettier';
import { defineConfig, type Plugin } from 'vite';

const fromRoot = (path: string): URL => new URL(`../../${path}`, import.meta.url);
const pathOf = (path: string): string => fileURLToPath(fromRoot(path));

/** Writes the client's types from openapi.json at every build, so that they cannot fall behind it. */
const apiTypes: Plugin = {
  name: 'api-types',
  async buildStart() {
    const filepath = pathOf('apps/web/src/api/schema.d.ts');
    const types = astToString(await openapiTypes(fromRoot('openapi.json')));
    await writeFile(filepath, await format(types, { ...(await resolveConfig(filepath)), filepath }));
  },
};

const libraries = ['libs/pure', 'libs/files'].flatMap((kind) =>
  readdirSync(pathOf(kind)).map(
    (name) => [`@pumpselect/${name}`, pathOf(`${kind}/${name}/src/index.ts`)] as const,
  ),
);

export default defineConfig({
  plugins: [apiTypes, react()],
  resolve: { alias: Object.fromEntries(libraries) },
  build: {
    outDir: pathOf('dist/web'),
    emptyOutDir: true,
    chunkSizeWarningLimit: 800,
    rolldownOptions: {
      output: {
        codeSplitting: { groups: [{ name: 'react', test: /node_modules[\\/]react(-dom|-router)?[\\/]/ }] },
      },
    },
  },
  server: { proxy: { '/v1': `http://127.0.0.1:${process.env.PORT ?? 3000}` } },
});
