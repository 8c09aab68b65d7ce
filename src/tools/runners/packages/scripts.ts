// The scripts in package.json, which npm and many other runners start.
import path from 'node:path';
import type {Announcement, Plan, Task, ToolRun} from '../../../model/plan.js';
import {remember} from '../../../model/remember.js';
import {commandLine} from '../../../text/command-words.js';
import {ancestors} from '../../../workspace/find-up.js';
import {findPackages, isPackage, type Package} from '../../../workspace/packages.js';
import {readScript} from '../../../workspace/read-script.js';
import {tasksOf} from '../plans.js';
import {gapOfPattern} from '../pnpm/pattern.js';

/** Yarn and Bun print `$ command`, and pnpm puts the folder and the script's name before that. */
const QUOTED_SCRIPT = /^(?:[^:$]+ \S+)?\$ (.*)/;

export type Scripts = Pick<Package, 'folder' | 'scripts'>;

interface ScriptOptions {
  /** Whether the `pre` and `post` scripts run too. */
  readonly hooks?: boolean;
  /** The words that are added to the script's text. */
  readonly args?: readonly string[];
}

export function scriptPlan(
  {folder, scripts}: Scripts,
  name: string,
  {hooks = true, args = []}: ScriptOptions = {},
): Plan {
  const names = hooks ? [`pre${name}`, name, `post${name}`] : [name];
  const plans = names.flatMap((key): Plan[] => {
    const text = scripts[key];
    if (typeof text !== 'string') return [];
    return [
      {kind: 'script', cwd: folder, text: key === name && args.length > 0 ? `${text} ${commandLine(args)}` : text},
    ];
  });
  return tasksOf('stop', plans);
}

/** A script of one of a workspace's packages. `failed` has the pairs of package and script that the runner has named. */
export function memberTask(
  member: Package,
  script: string,
  failed: readonly string[][],
  options?: ScriptOptions,
): Task {
  const isNamed = failed.some(([name = '', failedScript]) => member.names.includes(name) && failedScript === script);
  return {
    work: scriptPlan(member, script, options),
    name: `the script "${script}" of ${member.names[0] ?? ''}`,
    folder: member.folder,
    hasFailed: isNamed || undefined,
  };
}

/** The scripts that a log names as failed, for where no command tells which were asked for. */
export function failedMembers(runner: string, failed: readonly string[][], cwd: string): Announcement[] {
  const all = failed.length > 0 ? members(cwd) : [];
  const tasks = failed.flatMap(([name = '', script = '']) => {
    const member = all.find(({names, scripts}) => names.includes(name) && script in scripts);
    return member ? memberTask(member, script, failed) : [];
  });
  return tasks.length > 0 ? [{key: runner, plan: {kind: 'tasks', onFailure: 'continue', tasks}}] : [];
}

export function packageAround(cwd: string): Scripts | undefined {
  const folder = [...ancestors(cwd)].find(isPackage);
  if (folder === undefined) return undefined;
  try {
    const manifest = JSON.parse(readScript(path.join(folder, 'package.json'))?.trim() ?? '') as Partial<Scripts>;
    return {folder, scripts: {...manifest.scripts}};
  } catch {
    // No package manager can have run a script of a manifest that is not JSON.
    return undefined;
  }
}

/** The packages below a workspace's root. A filter that is no package's name or folder may choose any of them. */
export function members(cwd: string, filters: readonly string[] = []): Package[] {
  const all = findPackages(cwd).slice(1);
  const named = filters.map(filter =>
    all.filter(({names, folder}) => names.includes(filter) || folder === path.resolve(cwd, filter)),
  );
  return named.length > 0 && named.every(found => found.length > 0) ? [...new Set(named.flat())] : all;
}

/** The scripts that fit a pattern in which `*` stands for one part of a name such as `lint:js`, and `**` for any. */
export function scriptsMatching(pattern: string, around: Scripts | undefined): string[] {
  const literal = pattern.replaceAll(/[^\w*]/g, String.raw`\$&`);
  const fits = new RegExp(`^${literal.replaceAll(/\*\*?/g, stars => (stars === '*' ? '[^:]*' : '.*'))}$`);
  return Object.keys(around?.scripts ?? {}).filter(name => fits.test(name));
}

/** How many runs these scripts make in all of a workspace's packages. */
export function countScripts(cwd: string, names: readonly string[]): number {
  return members(cwd).flatMap(({scripts}) => names.filter(name => name in scripts)).length;
}

/** The scripts that a package manager has quoted as it started them. */
export function announcedScripts({lines, cwd}: ToolRun): Announcement[] {
  const texts = lines.flatMap((line, index) => {
    // npm names the script in one line, and quotes it in the next.
    const isOfNpm = line.startsWith('> ') && lines[index - 1]?.startsWith('> ') && !/^> \S+@\S* \S+$/.test(line);
    return (isOfNpm ? line.slice(2) : QUOTED_SCRIPT.exec(line)?.[1]) ?? [];
  });
  if (texts.length === 0) return [];
  const around = packageAround(cwd);
  const packages = [around ?? [], findPackages(cwd)].flat();
  const planOf = remember((text): Plan => {
    const plan = planOfText(text, packages) ?? {kind: 'script', text, cwd};
    const gap = around && gapOfPattern(text, around.scripts, lines);
    return gap ? tasksOf('stop', [plan, {kind: 'unknown', words: ['pnpm'], gap}]) : plan;
  });
  return texts.map(text => ({key: text, plan: planOf(text)}));
}

/** The package that has the script tells what `npm run` means within it, and which scripts run around it. */
function planOfText(text: string, packages: readonly Scripts[]): Plan | undefined {
  for (const candidate of packages) {
    const name = Object.keys(candidate.scripts).find(key => candidate.scripts[key] === text);
    if (name === undefined) continue;
    const main = name.replace(/^pre/, '');
    return scriptPlan(candidate, main in candidate.scripts ? main : name);
  }
  return undefined;
}
