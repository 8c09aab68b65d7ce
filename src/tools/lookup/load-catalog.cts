// All that `registry.ts` loads late. CommonJS, since it does so in the middle of a line and cannot wait for `import()`.
export = {
  tables: () => require('./contents.js') as typeof import('./contents.js'),
  parsers: () => require('../../parsers/index.js') as typeof import('../../parsers/index.js'),
};
