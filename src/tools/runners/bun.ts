import type {Tool} from '../../model/tool.js';
import {managerPlan} from './packages/manager.js';

export const bun: Tool = {
  name: 'bun',
  runner: true,
  lines: () => ({failed: [/error: script ".+" exited with code (?<status>\d+)/]}),
  plan: ({args, cwd}) => managerPlan({name: 'bun'}, args, cwd),
};
