// Jest's loader cannot load pdf.js, which is an ES module that imports its worker as it runs. Node's own loader can.
const outerProcess = require('node:vm').runInThisContext('process');

module.exports = outerProcess.getBuiltinModule('node:module').createRequire(__filename)(
  'pdfjs-dist/legacy/build/pdf.mjs',
);
