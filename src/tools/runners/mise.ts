import type {Tool} from '../../model/tool.js';
import {unreadTasks} from './plans.js';

const TASK_FAILED = /^ERROR task failed$/;

export const mise: Tool = {
  name: 'mise',
  commands: ['mise run', 'mise r', 'mise tasks run'],
  runner: true,
  lines: () => ({
    banner: [/Finished in [\d.]+(?:[µm]?s|m[\d.]+s)$/],
    aside: [/mise (?:WARN|hint) /],
    failed: [TASK_FAILED],
    crash: [/mise ERROR /],
  }),
  // With one task, only the command has a label.
  tasks: {failsLabel: [TASK_FAILED], mayLackHeader: true},
  findingsExit: [1],
  ...unreadTasks('mise', TASK_FAILED),
};
