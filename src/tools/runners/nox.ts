import type {Tool} from '../../model/tool.js';
import {matchesIn, unreadTasks} from './plans.js';

const FAILED_SESSION = /^nox > Session (.+) failed\.$/;

export const nox: Tool = {
  name: 'nox',
  runner: true,
  lines: () => ({
    clean: [/nox > Session .+ was successful\b/],
    failed: [/nox > Command .* failed with exit code (?<status>\d+)/, FAILED_SESSION, /nox > \* .+: failed\b/],
    // It quotes each command in the same way as it tells of its steps.
    banner: [
      /nox > (?!Error |Failed to |Sessions not found|Session .+ (?:aborted|raised|interrupted|failed)|\* .+: aborted|Program .+ not found)\S/,
    ],
    crash: [
      /nox > (?:Error |Failed to |Sessions not found|Session .+ (?:aborted|raised|interrupted|failed)|Program .+ not found)/,
    ],
  }),
  enters: [/nox > cd (?<cwd>\S.*)$/],
  // Each session starts in the folder of the noxfile.
  leaves: [/nox > Session .+ (?:failed|was successful)\b/],
  tasks: {
    headers: [/nox > Running session (?<task>.+)$/, /nox > Session .+ (?:failed|was successful)\b/],
    failed: lines => matchesIn(lines, FAILED_SESSION).map(([, name = '']) => ({name})),
    mayLackHeader: true,
  },
  findingsExit: [1],
  ...unreadTasks('nox', /^nox > (?:Command|Session) .* failed\b/),
};
