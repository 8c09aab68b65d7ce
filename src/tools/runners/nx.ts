import type {Tool} from '../../model/tool.js';
import {unreadTasks} from './plans.js';

export const nx: Tool = {
  name: 'nx',
  runner: true,
  lines: () => ({banner: [/NX +(?:Running|Successfully ran) target/]}),
  enters: [/(?:(?:::group::|##\[group\])\S* ?)?> nx run (?<label>\S+)/],
  findingsExit: [1],
  ...unreadTasks('nx'),
};
