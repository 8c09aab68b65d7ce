// CommonJS, since the registry needs the catalog in the middle of a line and cannot wait for `import()`.
export = () => require('./catalog.js') as typeof import('./catalog.js');
