import type {Tool} from '../../model/tool.js';
import {managerPlan} from './packages/manager.js';
import {announcedScripts, failedMembers} from './packages/scripts.js';

const FAILED_SCRIPT = /^npm (?:ERR!|error) Lifecycle script `(.+)` failed/;
const FAILED_PACKAGE = /^npm (?:ERR!|error) +(?:in )?workspace:? (@?[^\s@]+)/;

export const npm: Tool = {
  name: 'npm',
  runner: true,
  interleaves: true,
  lines: () => ({
    banner: [/> (?!\s*\d+ \||Could not |Failed to |Unable to |java\.\w)\S/],
    aside: [/npm (?:warn|WARN|notice)\b/, /\d+ (?:\w+ severity )?vulnerabilit(?:y|ies)(?: \(.*\))?$/],
    failed: [/npm (?:ERR!|error) (?:code|errno) (?<status>\d+)$/, /npm (?:ERR!|error)(?: |$)/],
  }),
  enters: [
    /> (?<package>(?:@[\w.-]+\/)?[\w.-]+)@\S* \S+(?: (?<folder>(?:\/|[A-Z]:\\).*))?$/,
    /> (?<script>[\w:.@/-]+)$/,
  ],
  plan: ({args, cwd, lines}) => managerPlan({name: 'npm', isLikeNpm: true, failed: failedIn(lines)}, args, cwd),
  announced: run => [...announcedScripts(run), ...failedMembers('npm', failedIn(run.lines), run.cwd)],
};

/** npm names the script that failed in one line, and its package in a later one. */
function failedIn(lines: readonly string[]): string[][] {
  let script = '';
  return lines.flatMap(line => {
    script = FAILED_SCRIPT.exec(line)?.[1] ?? script;
    const name = FAILED_PACKAGE.exec(line)?.[1];
    return name === undefined ? [] : [[name, script]];
  });
}
