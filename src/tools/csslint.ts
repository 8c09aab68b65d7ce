import type {Tool} from '../model/tool.js';
import {compact} from './eslint.js';

export default {
  name: 'csslint',
  recorded: '1.0.5',
  formats: [compact],
  lines: {clean: [/csslint: No errors in /, /\S.*: Lint Free!$/]},
} satisfies Tool;
