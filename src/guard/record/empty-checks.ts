import {existsSync} from 'node:fs';
import type {StartedTool} from '../../model/evidence.js';
import type {Gap} from '../../model/plan.js';
import {findPackages} from '../../workspace/packages.js';

/** Why one of a run's tools has passed without reading any code. `announced` are those that only the log shows. */
export function findEmptyCheck(ofCommand: readonly StartedTool[], announced: readonly StartedTool[]): Gap | undefined {
  const mayBeEmpty = ({tool, cwd}: StartedTool) => tool.checksNothing !== undefined && existsSync(cwd);
  const all = [...ofCommand, ...announced].filter(mayBeEmpty);
  return all
    .filter(start => !announced.includes(start) || !mayBeOfAnyPackage(start))
    .map(start => start.tool.checksNothing?.(start, all))
    .find(Boolean);
}

/** A log quotes a script's text, which does not tell in which of several packages it ran. */
function mayBeOfAnyPackage({program = '', cwd}: StartedTool): boolean {
  const others = findPackages(cwd).filter(({folder}) => folder !== cwd);
  return others.some(({scripts}) => Object.values(scripts).some(text => String(text).includes(program)));
}
