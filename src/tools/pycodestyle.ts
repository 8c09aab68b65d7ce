import type {Tool} from '../model/tool.js';
import {hasFlag, toCommandLine} from '../shapes/flags.js';
import {flake8Rows} from './flake8.js';

export default {
  name: 'pycodestyle',
  recorded: '2.15.0',
  fileType: '.py',
  formats: [flake8Rows],
  syntaxErrors: [{rule: /^E90[12]$/}],
  skippedFile: [{rule: /^E902$/}],
  stopsEarly: {
    gap({args = []}) {
      if (!hasFlag(args, '--first')) return undefined;
      return {
        problem: 'pycodestyle --first prints each code once, wherever else it is.',
        wayOut: `Run: lintpipe -- ${toCommandLine(['pycodestyle', ...args.filter(word => word !== '--first')])}`,
      };
    },
  },
  columns: 'code-points',
} satisfies Tool;
