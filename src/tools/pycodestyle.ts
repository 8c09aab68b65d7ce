import type {Tool} from '../model/tool.js';
import {stopsUnder} from '../shapes/stops.js';
import {flake8Rows} from './flake8.js';

export default {
  name: 'pycodestyle',
  recorded: '2.15.0',
  fileType: '.py',
  formats: [flake8Rows],
  syntaxErrors: [{rule: /^E90[12]$/}],
  skippedFile: [{rule: /^E902$/}],
  // It takes the start of a flag for the whole.
  stopsEarly: stopsUnder(
    'pycodestyle',
    ['--first', '--firs', '--fir'],
    'pycodestyle --first prints each code once, wherever else it is.',
  ),
  columns: 'code-points',
} satisfies Tool;
