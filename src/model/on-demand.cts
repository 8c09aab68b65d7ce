// What most runs never need, for code that cannot wait for `import()`. This file is CommonJS, because a plain `require`
// is the one synchronous way to load late that Node and every bundler understand.

/** The parts of the HTML report, from `scripts/build-page.js`. */
type Page = Record<'script' | 'styles' | 'body' | 'scriptHash' | 'stylesHash', string>;

export = {
  diff: () => require('diff') as typeof import('diff'),
  jsonc: () => require('jsonc-parser') as typeof import('jsonc-parser'),
  levenshtein: () => require('fastest-levenshtein') as typeof import('fastest-levenshtein'),
  manifest: () => require('#package') as {version: string},
  page: () => require('#page') as Page,
  picomatch: () => require('picomatch') as typeof import('picomatch'),
  stringWidth: () => (require('string-width') as typeof import('string-width')).default,
  toml: () => require('smol-toml') as typeof import('smol-toml'),
  xmlReader: () => require('xml-js/lib/xml2js.js') as typeof import('xml-js').xml2js,
  // The package's index would load its parser too.
  xmlWriter: () => require('xml-js/lib/js2xml.js') as typeof import('xml-js').js2xml,
  yaml: () => require('yaml') as typeof import('yaml'),
};
