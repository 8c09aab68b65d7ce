import type {Tool} from '../model/tool.js';
import {flake8Rows} from './flake8.js';

export default {
  name: 'ruff',
  fileType: '.py',
  columns: 'code-points',
  lineEnds: 'cr',
  formats: [flake8Rows],
  lines: {
    clean: [/All checks passed!/],
    summary: [/Found \d+ errors? \(\d+ fixed, (?<errors>\d+) remaining\)\.$/, /Found \d+ errors?\.$/],
    detail: [/\[\*\] \d+ fixable with /, /No fixes available \(/],
    crash: [/ruff failed$/],
  },
  syntaxErrors: [{rule: /^E999$/}],
  skippedFile: [{rule: /^E902$/}],
} satisfies Tool;
