import type {Evidence} from '../../model/evidence.js';
import type {Tool} from '../../model/tool.js';
import {meansFindings} from '../../tools/lookup/facts.js';
import {RUN_ALONE} from './words.js';

/** The exit status is one that the linter uses for findings. A status that a runner prints counts too. */
export function statusMeansFindings(run: Evidence): string | undefined {
  const {exit, command, statuses, runners} = run;
  const linters = lintersOf(run);
  if (linters.length === 0) return undefined;
  const printed = [...statuses].map(([status, quote]) => ({status, source: `"${quote}"`}));
  const own = exit && exit.code !== 0 ? [{status: exit.code, source: `${exit.name} exited with ${exit.code}`}] : [];
  // The first status that a runner prints is the linter's own. The later ones may be those of the runners around it.
  const around = [...runners, ...(command?.runner ? [command] : [])];
  const odd = [...printed, ...own].find(({status}, index) => {
    const candidates = index === 0 && printed.length > 0 ? linters : [...linters, ...around];
    return !candidates.some(tool => meansFindings(status, tool));
  });
  if (!odd) return undefined;
  const names = [...new Set(linters.map(tool => tool?.name ?? 'a linter'))].join(' or ');
  return `${odd.source}, which is not how ${names} says that it has findings, so the run cannot pass. ${RUN_ALONE}`;
}

/** The linters whose statuses count. A config's `findingsExit` comes before what lintpipe knows. */
function lintersOf({exit, command, read, findingsExit}: Evidence): (Tool | undefined)[] {
  if (exit && findingsExit) return [{name: exit.name, findingsExit}];
  if (command && !command.runner) return [command];
  return read.filter(({total}) => total > 0).map(({tool}) => tool);
}
