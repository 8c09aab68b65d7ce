import path from 'node:path';
import type {ToolStart} from '../model/caps.js';
import type {Tool} from '../model/tool.js';
import {flagValue, hasFlag} from '../shapes/flags.js';
import {object} from '../shapes/json.js';
import {pointerBlock} from '../shapes/pointer-block.js';
import {sequence} from '../shapes/regexp.js';
import {row, sentence} from '../shapes/row.js';
import {ancestors} from '../workspace/find-up.js';
import {readToml} from '../workspace/read-data.js';
import {withoutCell} from './flake8.js';
import {PYTHON_PROJECT} from './data/source-files.js';

const LABEL = /^(?<severity>error|warning|info|fatal)\[(?<rule>[a-z]+(?:-[a-z\d]+)*)\]/;
const PYTHON = /\.(?:py[iw]?|ipynb(?::cell \d+)?)$/;

const full = pointerBlock({
  head: sequence(LABEL, /: (?<message>.*)/),
  refine: found => (PYTHON.test(String(found.file)) ? withoutCell(found) : undefined),
});

const concise = row({files: PYTHON, label: sequence(LABEL, / /), refine: withoutCell});

/** It counts these among its diagnostics, though they have no place. */
const unfinished = sentence({pattern: /^(?:error|fatal)\[(?<rule>io|panic)\]:? (?<message>.*)/});

export default {
  name: 'ty',
  recorded: '1.5.0',
  checksTypes: true,
  fileType: '.py',
  formats: [
    {name: 'ty', parser: full, description: 'ty check'},
    {name: 'ty', parser: concise, description: 'ty check --output-format concise'},
    {name: 'ty', parser: unfinished, rank: 'marked', description: 'ty check'},
  ],
  lines: () => ({
    banner: [/WARN ty is pre-release software /],
    summary: [/Found (?<total>\d+) diagnostics?$/],
    aside: [/WARN No python files found under the given path/],
    crash: [/ty failed$/, /WARN A fatal error occurred while checking some files/],
  }),
  warningLimit: start => (failsOnWarnings(start) ? 0 : undefined),
  stopped: [{rule: /^(?:io|panic)$/}],
  columns: 'code-points',
  lineEnds: 'cr',
  setups: ({has}) => [
    {
      check: 'ty check',
      files: PYTHON_PROJECT,
      diffScope: 'project',
      isUsed: has('ty.toml', 'pyproject.toml#[tool.ty]', 'pyproject.toml#[tool.ty.'),
      drops: ['--output-format'],
    },
  ],
} satisfies Tool;

function failsOnWarnings(start: ToolStart): boolean {
  if (hasFlag(start.args, '--exit-zero-on-warning', '--exit-zero')) return false;
  if (hasFlag(start.args, '--error-on-warning')) return true;
  return object(object(configOf(start)).terminal)['error-on-warning'] !== false;
}

/** The nearest one. It passes over a pyproject.toml that has no table for it. */
function configOf({args, cwd}: ToolStart): unknown {
  const named = flagValue(args, '--config-file');
  if (named !== undefined) return readToml(path.resolve(cwd, named));
  for (const folder of ancestors(path.resolve(cwd, flagValue(args, '--project') ?? '.'))) {
    const read = (name: string) => readToml(path.join(folder, name));
    const config = read('ty.toml') ?? object(object(read('pyproject.toml')).tool).ty;
    if (config !== undefined) return config;
  }
  return undefined;
}
