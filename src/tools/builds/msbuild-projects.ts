// MSBuild goes on after a project has failed, but not with the projects that refer to it.
import path from 'node:path';
import type {BuildRun} from '../../model/build.js';
import type {Gap} from '../../model/plan.js';
import {ancestors} from '../../workspace/find-up.js';
import {dependentsOf, filesBelow, filesIn, graphFrom, projectsAround, textIn} from './projects.js';
import {failOnWarningInstead, listOf, quoted} from './words.js';

const PROJECT = /\.\w*proj$/;
const PROJECT_OR_SOLUTION = /\.(?:\w*proj|sln[xf]?)$/;
const SHARED_SETTINGS = /^Directory\.Build\.(?:props|targets)$/;
const IN_SOLUTION = /"([^"]+\.\w*proj)"/g;
const REFERENCE = /<ProjectReference\s[^>]*?\bInclude\s*=\s*["']([^"']+)["']/g;
const UNREAD_PATH = /\$\(|\*/;
const BUILT = /^([\w.-]+) -> /;
const FAILED = /^Build FAILED\.$|^Build failed with \d+ error/;
const AS_ERRORS = /^(?:--?|\/)(?:warnaserror|err|(?:p|property):TreatWarningsAsErrors=\w+$)/i;

export function msbuildWorkLeft(run: BuildRun): Gap | undefined {
  const {args, lines} = run;
  const errors = run.errors.filter(({tool}) => tool === 'msbuild');
  // MSVC and mcs print the same rows by themselves. MSBuild's own outcome may be missing under `-clp:NoSummary`.
  if (errors.length === 0 || (!args && !lines.some(line => FAILED.test(line)))) return undefined;

  const graph = graphFrom(entryPoints(run), referencesOf);
  const projects = [...graph.keys()].filter(file => PROJECT.test(file) && !UNREAD_PATH.test(file));
  const owners = errors.map(({file}) => (projects.length === 1 ? projects : projectsAround(file, projects)));
  // An error in a file that lies outside every project's folder may be that of any.
  if (owners.some(found => found.length !== 1)) return gap(run, 'other projects', 'the build');

  const failed = owners.flat();
  const built = new Set(lines.flatMap(line => BUILT.exec(line)?.[1] ?? []));
  // A reference that cannot be read may be to the failed project.
  const hasUnreadReference = (project: string) => graph.get(project)?.some(file => UNREAD_PATH.test(file)) === true;
  const unread = projects.filter(project => hasUnreadReference(project) && !failed.includes(project));
  const left = [...unread, ...dependentsOf([...failed, ...unread], graph)]
    .filter(project => projects.includes(project))
    .map(nameOf)
    .filter(name => !built.has(name));
  if (left.length === 0) return undefined;
  return gap(run, listOf(left.map(quoted)), listOf(failed.map(nameOf).map(quoted)));
}

/** The solution or project that the command builds. In a pipe with none in the folder, it may be any below. */
function entryPoints({args, cwd}: BuildRun): string[] {
  const named = (args ?? []).flatMap(word => {
    const file = resolve(cwd, word);
    if (word.startsWith('-')) return [];
    return PROJECT_OR_SOLUTION.test(word) ? file : filesIn(file, PROJECT_OR_SOLUTION);
  });
  if (named.length > 0) return named;
  const here = filesIn(cwd, PROJECT_OR_SOLUTION);
  return here.length > 0 ? here : filesBelow(cwd, PROJECT);
}

/** A path that has a property or a wildcard in it is returned as it is written. */
function referencesOf(file: string): string[] {
  if (UNREAD_PATH.test(file)) return [];
  const folder = path.dirname(file);
  const isProject = PROJECT.test(file);
  const shared = isProject ? [...ancestors(folder)].flatMap(parent => filesIn(parent, SHARED_SETTINGS)) : [];
  const text = [file, ...shared].map(textIn).join('\n');
  return [...text.matchAll(isProject ? REFERENCE : IN_SOLUTION)]
    .flatMap(([, list = '']) => list.split(';'))
    .map(other => (UNREAD_PATH.test(other) ? other : resolve(folder, other)));
}

function resolve(folder: string, file: string): string {
  return path.resolve(folder, file.replaceAll('\\', '/'));
}

function nameOf(project: string): string {
  return path.parse(project).name;
}

function gap({program = 'dotnet', args = ['build']}: BuildRun, left: string, failed: string): Gap {
  // A project that is up to date is not compiled, and so prints no warnings.
  const rebuild = args[0] === 'build' && !args.includes('--no-incremental') ? ['--no-incremental'] : [];
  const build = [program, ...args.filter(word => !AS_ERRORS.test(word)), ...rebuild, '-p:TreatWarningsAsErrors=false'];
  return {
    problem: `${left} may not have been compiled, because ${failed} failed.`,
    wayOut: failOnWarningInstead('Keep warnings from failing the build', build),
  };
}
