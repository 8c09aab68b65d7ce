// Makes the readme's pictures from the built command's real output on fixtures/project.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {pathToFileURL} from 'node:url';
import {escapeHtml} from '../dist/reporters/shared/markdown-text.js';
import {launchBrowser} from '../test/helpers/browser.js';
import {ROOT, shell} from '../test/helpers/run.js';

const PICTURES = path.join(ROOT, 'docs/pictures');
const PRETTY = 'eslint -f json src/oven.js | lintpipe -r pretty';
const HTML = `eslint -f json --rule 'semi: [error, never]' --rule 'quotes: [warn, single]' --rule 'no-magic-numbers: warn' --rule 'curly: warn' src > eslint.json
oxlint -f json src > oxlint.json
lintpipe eslint.json oxlint.json -r html=report.html`;

const COLORS = {31: '#ff7d86', 32: '#5fd08c', 33: '#e9b949', 35: '#d6a2f7', 36: '#5cc6e4'};
const TERMINAL =
  'display:inline-block;margin:0;padding:20px 24px;min-width:760px;border-radius:8px;background:#14181f;color:#e3e7ee;font:14px/17px "DejaVu Sans Mono",Menlo,Consolas,monospace';

const project = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'lintpipe-pictures-')));
const browser = await launchBrowser();
try {
  fs.cpSync(path.join(ROOT, 'fixtures/project'), project, {recursive: true});
  fs.mkdirSync(PICTURES, {recursive: true});
  const page = await browser.newPage({viewport: {width: 1200, height: 720}, deviceScaleFactor: 1.5});

  await page.setContent(
    `<pre style='${TERMINAL}'>${toHtml(`\x1B[2m$\x1B[22m ${PRETTY}\n\n${run(`${PRETTY} --color`).trimEnd()}`)}</pre>`,
  );
  await page.locator('pre').screenshot({path: path.join(PICTURES, 'pretty.png'), omitBackground: true});

  run(HTML);
  await page.goto(pathToFileURL(path.join(project, 'report.html')).href);
  await page.screenshot({path: path.join(PICTURES, 'html.png')});
} finally {
  await browser.close();
  fs.rmSync(project, {recursive: true, force: true});
}

function run(script) {
  const {status, stdout, stderr} = shell(script, {cwd: project});
  if (status !== 1) throw new Error(`Expected findings, but got exit ${status} from: ${script}\n${stderr}`);
  return stdout;
}

/** Draws the few escape codes that lintpipe writes, as a terminal would. */
function toHtml(output) {
  let color = 'inherit';
  let weight = '';
  return output
    .split(/\x1B\[(\d+)m/)
    .map((piece, index) => {
      if (index % 2 === 0) return `<span style="color:${color};${weight}">${escapeHtml(piece)}</span>`;
      if (Number(piece) >= 30) color = COLORS[piece] ?? 'inherit';
      else weight = {1: 'font-weight:bold', 2: 'opacity:.6'}[piece] ?? '';
      return '';
    })
    .join('');
}
