import {createHash} from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import {build} from 'esbuild';

/** Bundles the HTML report's page into the parts that the reporter inlines: as JSON, which bundlers follow. */
export async function buildPage() {
  const {outputFiles} = await build({
    entryPoints: ['page.ts', 'page.css', 'body.html'].map(name => `reporters/page/${name}`),
    outdir: 'dist/page',
    loader: {'.html': 'copy'},
    bundle: true,
    minify: true,
    target: ['chrome111', 'firefox113', 'safari16.4'],
    write: false,
    logLevel: 'warning',
  });
  const part = extension => outputFiles.find(file => path.extname(file.path) === extension).text.trim();
  const [script, styles, body] = ['.js', '.css', '.html'].map(part);
  // Loading node:crypto for these would cost each report 5 MB.
  const [scriptHash, stylesHash] = [script, styles].map(text => createHash('sha256').update(text).digest('base64'));
  fs.writeFileSync('dist/page.json', JSON.stringify({script, styles, body, scriptHash, stylesHash}));
}
