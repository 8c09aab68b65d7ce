import fs from 'node:fs';
import path from 'node:path';
import {build} from 'esbuild';

/** Bundles the HTML report's page into the three parts that the reporter inlines: as JSON, which bundlers follow. */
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
  fs.writeFileSync('dist/page.json', JSON.stringify({script: part('.js'), styles: part('.css'), body: part('.html')}));
}
