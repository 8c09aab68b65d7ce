import type {Tool} from '../model/tool.js';
import {flake8Rows} from './flake8.js';

export default {
  name: 'pycodestyle',
  recorded: '2.15.0',
  fileType: '.py',
  formats: [flake8Rows],
  syntaxErrors: [{rule: /^E90[12]$/}],
  skippedFile: [{rule: /^E902$/}],
  columns: 'code-points',
} satisfies Tool;
