// Fixes in the formats of no one tool, which each tool fills in its own way.
import {record} from './recorder.js';

const RUFF = 'ruff check --no-cache --isolated --select F541,F401,E711,E703,UP034';
// Neither format tells which fixes are unsafe, so the patch takes them all.
const ruffFixes = format => ({
  name: format,
  file: `report.${format}`,
  command: `${RUFF} --output-format ${format} .`,
  fix: `${RUFF} --fix .`,
  unsafeFix: `${RUFF} --fix --unsafe-fixes .`,
});

const LATEST_BIOME = '2.6.11';
const biome = (version, fixes) => ({
  name: 'biome',
  folder: `biome-${version}`,
  install: [`npm install --prefix . --no-audit --no-fund @biomejs/biome@${version}`],
  pinned: version === LATEST_BIOME ? [] : ['@biomejs/biome'],
  fixes: [{name: `rdjson-${version}`, file: 'report.rdjson', command: 'biome lint --reporter=rdjson .', ...fixes}],
});
// Before 2.5 its suggestions are advice and no code, so the right patch changes nothing.
const ADVICE = {fix: 'true'};
const CODE = {fix: 'biome lint --write .', unsafeFix: 'biome lint --write --unsafe .'};

record([
  {
    name: 'ruff',
    folder: 'ruff-interchange',
    install: ['python3 -m pip install --quiet --target . ruff==0.17.8'],
    fixes: [ruffFixes('rdjson'), ruffFixes('sarif')],
  },
  biome('2.3.15', ADVICE),
  biome('2.4.16', ADVICE),
  biome('2.5.0', CODE),
  biome(LATEST_BIOME, CODE),
]);
