// Makes the library one CommonJS file, which any loader and bundler takes, and its ES module a view of that file.
// So `import` and `require` give one class.
import fs from 'node:fs';
import {build} from 'esbuild';
import {BUNDLE, readModule, REQUIRABLE} from './build-packages.js';

const [ESM, COMMONJS] = ['dist/src/index.js', 'dist/src/index.cjs'];

export async function buildLibrary() {
  const {metafile} = await build({entryPoints: [ESM], format: 'esm', metafile: true, write: false});
  const names = Object.values(metafile.outputs)[0].exports.filter(name => name !== 'default');
  const bundle = await build({
    ...BUNDLE,
    entryPoints: [COMMONJS],
    outfile: COMMONJS,
    allowOverwrite: true,
    format: 'cjs',
    external: [...REQUIRABLE, '../packages/*'],
    // In a user's bundle, the library has no place of its own.
    logOverride: {'empty-import-meta': 'error'},
    plugins: [{name: 'plain-requires', setup: plainRequires}],
  });
  const exports = `export const {${names.join(', ')}} = lintpipe;\nexport default lintpipe;\n`;
  fs.writeFileSync(ESM, `import lintpipe from './index.cjs';\n\n${exports}`);
  return bundle;
}

/** A user's bundler follows only a plain `require`, and Jest has no `import()`. */
function plainRequires(bundler) {
  bundler.onLoad({filter: /\.js$/, namespace: 'file'}, ({path}) => ({
    contents: readModule(path, name => `require(${name})`),
  }));
  bundler.onResolve({filter: /^[^.]/}, ({kind, path}) => {
    const isExternal = REQUIRABLE.includes(path) || path.startsWith('node:');
    return kind === 'dynamic-import' && isExternal ? {path, namespace: 'required'} : undefined;
  });
  bundler.onLoad({filter: /./, namespace: 'required'}, ({path}) => ({
    contents: `module.exports = require('${path}');`,
  }));
}
