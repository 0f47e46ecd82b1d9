// TypeScript compiles a library's index.ts to getters, which V8 looks up anew at each call. The search makes thousands
// of calls between libraries, and is about a sixth quicker with plain properties. No export ever changes its value.
const { appendFileSync, readdirSync } = require('node:fs');
const { join } = require('node:path');

const libraries = join(__dirname, '..', 'dist', 'libs', 'pure');
const PLAIN = "\nmodule.exports = Object.defineProperty({ ...exports }, '__esModule', { value: true });\n";

for (const library of readdirSync(libraries))
  appendFileSync(join(libraries, library, 'src', 'index.js'), PLAIN);
