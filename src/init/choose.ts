// Decides which linters a project's config gets.
import fs from 'node:fs';
import {commandLine} from '../text/command-words.js';
import type {Registry} from '../tools/lookup/registry.js';
import {launchIn, programName} from '../tools/runners/launchers.js';
import {hookCommands} from './hooks.js';
import {isSameJob, isWithin, type Linter, linterOfCommand, lintersOfFolder} from './linter.js';
import {isOwnCopy} from './programs.js';
import type {Project} from './project.js';
import {type ProjectCommand, scriptCommands} from './scripts.js';

/** Where several commands run one linter in one folder, only those of the earliest kind are taken. */
const RANKS = ['check', 'fix', 'hook', 'build', 'other'];

export interface Omission {
  readonly what: string;
  readonly why: string;
}

export interface Choice {
  readonly linters: readonly Linter[];
  readonly leftOut: readonly Omission[];
}

/** What the project really runs comes first. Its files speak only for the linters that no script or hook runs. */
export function chooseLinters(project: Project, tools: Registry): Choice {
  const run = lintersThatRun([...scriptCommands(project, tools), ...hookCommands(project, tools)], project);
  const possibleIn = (folders: readonly string[]) =>
    tools.all().flatMap(tool => folders.flatMap(folder => lintersOfFolder(tool, folder, project)));
  const inUse = possibleIn(project.folders).filter(
    linter => linter.setup.isUsed || (run.linters.length === 0 && isInstalledOnPurpose(linter, project)),
  );

  const wanted = [...run.linters];
  for (const linter of inUse) if (isStillNeeded(linter, wanted, project)) wanted.push(linter);
  const distinct = wanted.filter((linter, index) => !wanted.some((other, at) => includes(other, linter, at < index)));

  // A fresh clone has installed nothing yet, so a script's linter is kept. A hook's may exist only inside pre-commit.
  const isAtHand = ({start, origin, cwd, tool}: Linter) =>
    start.isInstalled ||
    (origin !== undefined && !origin.isHook) ||
    [tool.name, ...(tool.aliases ?? [])].some(project.placeAt(cwd).dependsOn);
  const missing = distinct.filter(linter => !isAtHand(linter));
  const linters = distinct.filter(isAtHand);

  const covered = new Set(distinct.flatMap(({setup}) => setup.covers ?? []));
  const inSamples = possibleIn(project.samples).filter(({setup}) => setup.isUsed);
  const unchecked = [...inUse, ...inSamples]
    .flatMap(({setup}) => setup.covers ?? [])
    .filter(file => !covered.has(file));
  return {
    linters,
    leftOut: [
      ...missing.map(({name}) => ({what: name, why: 'not installed in the project or on the PATH'})),
      ...unchecked.map(file => ({what: project.nameOf(file), why: 'no script of the project checks that'})),
      ...run.leftOut,
    ],
  };
}

function lintersThatRun(commands: readonly ProjectCommand[], project: Project): Choice {
  const linters: Linter[] = [];
  const leftOut: Omission[] = [];
  for (const command of commands.toSorted((one, other) => rankOf(one) - rankOf(other))) {
    const [program = ''] = command.words;
    const hasVariable = command.words.some(word => /[$`]/.test(word)) || !fs.existsSync(command.cwd);
    const linter = hasVariable ? undefined : linterOfCommand(command, project);
    if (!linter) {
      if (command.purpose === 'check') leftOut.push(omissionOf(command, hasVariable));
      continue;
    }
    // A script that generates code may format it, which does not make that the project's check.
    if (command.purpose !== 'check' && command.purpose !== 'fix' && rewrites(command)) continue;

    const rivals = linters.filter(other => isSameJob(other, linter) && other.cwd === linter.cwd);
    const rival = rivals.find(
      ({subject, origin = command}) => subject === linter.subject || rankOf(origin) < rankOf(command),
    );
    if (!rival) linters.push(linter);
    else if (rival.start.words.join() !== linter.start.words.join()) {
      leftOut.push({what: program.replace(/^(?:\.\.?\/)+/, ''), why: 'another copy of a linter that is run already'});
    } else if (command.purpose === 'check' && !rewrites(command) && rival.check.join() !== linter.check.join()) {
      leftOut.push({what: `"${commandLine(command.words)}"`, why: 'another command for a linter that is run already'});
    }
  }
  return {linters, leftOut};
}

/** For a command of a check script that has given no linter. */
function omissionOf({words, source, tool}: ProjectCommand, hasVariable: boolean): Omission {
  if (hasVariable && tool?.setups) return {what: source, why: 'only a shell can work out its arguments'};
  // The same program may be among the chosen, with other arguments.
  const what = tool?.setups ? `"${commandLine(words)}"` : programName(words[launchIn(words)?.at ?? 0] ?? '');
  return {what, why: 'not a check that lintpipe has a command for'};
}

/** The lower, the better a command tells how the project checks its code. */
function rankOf(command: ProjectCommand): number {
  const purpose = command.purpose === 'check' && rewrites(command) ? 'fix' : command.purpose;
  const rank = RANKS.indexOf(command.isHook ? 'hook' : purpose);
  // Of two commands of one rank, the one with the project's usual copy of the program is better.
  return rank * 2 + (isOwnCopy(command.words[0] ?? '') ? 1 : 0);
}

function rewrites({words}: ProjectCommand): boolean {
  return words.includes('--fix') || words.includes('--write');
}

/** In a project that runs no linter, one that it has installed for itself is taken to be wanted. */
function isInstalledOnPurpose({setup, start, cwd, name, tool}: Linter, project: Project): boolean {
  if (cwd !== project.root || setup.needsConfig || setup.covers) return false;
  // A formatter may be there only because another package depends on it.
  const isInEnvironment = isOwnCopy(start.words[0] ?? '') && setup.formats === undefined;
  return isInEnvironment || (name === tool.name && project.placeAt(cwd).dependsOn(name));
}

function isStillNeeded(linter: Linter, chosen: readonly Linter[], {root}: Project): boolean {
  const same = chosen.filter(other => isSameJob(other, linter));
  const isRunByProject = same.some(({origin}) => origin);
  const {covers} = linter.setup;
  if (!covers) return !isRunByProject && !same.some(other => isWithin(linter, other));
  // A package that nothing checks is added. In the root, the scripts have chosen among the projects.
  const isDecided =
    same.some(other => other.origin && other.cwd === linter.cwd) || (isRunByProject && linter.cwd === root);
  const isChecked = (file: string) => chosen.some(({origin, setup}) => origin && setup.covers?.includes(file));
  return !isDecided && !covers.every(isChecked);
}

/** Whether one linter checks every project of another. Of two that check the same, the earlier stays. */
function includes(outer: Linter, inner: Linter, isEarlier: boolean): boolean {
  const {covers: all = []} = outer.setup;
  const {covers: some = []} = inner.setup;
  if (outer === inner || !isSameJob(outer, inner) || some.length === 0) return false;
  const hasOtherTargets = outer.cwd === inner.cwd && all.length === some.length && outer.subject !== inner.subject;
  return !hasOtherTargets && some.every(file => all.includes(file)) && (isEarlier || all.length > some.length);
}
