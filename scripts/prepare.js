// Exits with 0 where there is no need to build. `npx pumpselect` in a checkout runs the package's `prepare` script,
// which must not build again, least of all under a running server.
const { existsSync } = require('node:fs');

process.exitCode = process.env.npm_command === 'exec' && existsSync('dist/web/index.html') ? 0 : 1;
