import type {Tool} from '../../model/tool.js';
import {matchesIn, unreadTasks} from './plans.js';

const STEP = String.raw`(?:commands(?:_pre|_post)?\[\d+\]|install_\w+|build_\w+|_optional_hooks|get_requires_\w+|prepare_metadata_\w+|_exit|freeze|venv|uv-sync)`;
const COMMAND = String.raw`commands(?:_pre|_post)?\[\d+\]`;
const FAILED_ENVIRONMENT = /^([\w.-]+): FAIL code -?\d+ \(/;

export const tox: Tool = {
  name: 'tox',
  runner: true,
  lines: () => ({
    banner: [
      new RegExp(String.raw`[\w.-]+: ${STEP}(?: \S.*?)?> \S`),
      /[\w.-]+: (?:(?:OK ✔|SKIP ⚠) in |(?:OK|SKIP) \([\d.]+[= ])/,
      /[\w.-]+: (?:recreate env because |remove tox env folder |skipped because could not find python)/,
    ],
    clean: [/congratulations :\) \(/],
    failed: [
      /[\w.-]+: exit (?<status>\d+) \([\d.]+ seconds\) /,
      /[\w.-]+: FAIL (?:code \d+ \(|✖ in )/,
      /evaluation failed :\( /,
    ],
  }),
  // A relative folder in this place is the one that tox was started in, and not the command's.
  enters: [new RegExp(String.raw`[\w.-]+: ${COMMAND} (?<cwd>(?:[A-Za-z]:)?[/\\].*?)> `)],
  leaves: [new RegExp(String.raw`[\w.-]+: (?:${COMMAND}> |exit \d+ \(|OK ✔ in )`)],
  tasks: {
    headers: [
      new RegExp(String.raw`(?<task>[\w.-]+): ${COMMAND}(?: \S.*?)?> `),
      /[\w.-]+: exit \d+ \([\d.]+ seconds\) /,
    ],
    failed: lines => matchesIn(lines, FAILED_ENVIRONMENT).map(([, name = '']) => ({name})),
    mayLackHeader: true,
  },
  findingsExit: [1, 255],
  ...unreadTasks('tox', /FAIL code \d|^evaluation failed|^\S+: exit \d+ \(/),
};
