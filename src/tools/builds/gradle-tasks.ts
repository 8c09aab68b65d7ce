// A task that fails ends Gradle's build. With --continue, it still holds back the tasks that depend on it.
import path from 'node:path';
import type {BuildRun} from '../../model/build.js';
import type {Gap} from '../../model/plan.js';
import {operands, valueOf} from '../../text/command-words.js';
import {ancestors} from '../../workspace/find-up.js';
import {failOnWarningInstead, listOf, quoted, underLintpipe} from './words.js';
import {filesBelow, textIn} from './projects.js';

const FAILED_TASK = /^(?:Execution failed for task '(:[^']+)'|(?:> Task )?(:\S+) FAILED$)/;
const STARTED_TASK = /^(?:> Task )?(:\S+)/;
/** Unless a build says otherwise, only the tasks that gather others, such as `check` and `build`, depend on these. */
const CHECK_TASK = /:(?:checkstyle|pmd|spotbugs|detekt|ktlint)\w*$/;
const DEPENDS_ON_CHECK = /\bdependsOn\b.*(?:checkstyle|pmd|spotbugs|detekt|ktlint)/gi;
const GATHERING_TASK = /:(?:check|build|\w+Check)$/;
const PLUGIN_FOLDERS = ['buildSrc', 'build-logic'];
const ENDS_WITH_GATHERING_TASK = /\b(?:check|build)\b(?:\W|configure)*$/;
const FLAGS_WITH_VALUE = [
  ...['-p', '--project-dir', '-x', '--exclude-task', '-I', '--init-script', '-g', '--gradle-user-home', '-P', '-D'],
  ...['--console', '--warning-mode', '--max-workers', '--tests', '--include-build', '--project-cache-dir'],
];

export function gradleWorkLeft({program = 'gradle', args, cwd, lines}: BuildRun): Gap | undefined {
  const failed = [...new Set(lines.flatMap(line => FAILED_TASK.exec(line)?.slice(1).find(Boolean) ?? []))];
  if (failed.length === 0) return undefined;
  const folder = path.resolve(cwd, valueOf(args ?? [], '-p', '--project-dir') ?? '.');
  const areChecks = failed.every(task => CHECK_TASK.test(task));
  const goesOn = args !== undefined && continues(args, folder);
  const asked = args ? operands(args, FLAGS_WITH_VALUE) : [];
  const started = new Set([...failed, ...lines.flatMap(line => STARTED_TASK.exec(line)?.[1] ?? [])]);
  if (areChecks && goesOn && !makesTasksWaitForChecks(folder) && !showsTaskHeldBack(args, [...started]))
    return undefined;

  // In a build of several projects, a name with no path stands for the task of that name in each.
  const isOneProject = !hasSubprojects(folder);
  const hasRun = (task: string) => (isOneProject || task.includes(':')) && started.has(task.replace(/^:?/, ':'));
  const left = asked.filter(task => !hasRun(task));
  if (asked.length > 0 && left.length === 0) return undefined;

  const what = left.length > 0 ? `the rest of ${listOf(left.map(quoted))}` : "Gradle's later tasks";
  const problem = `${what} may not have run, because ${listOf(failed.map(quoted))} failed.`;
  return {problem, wayOut: wayOut([program, ...(args ?? ['check'])], {areChecks, goesOn})};
}

function wayOut(command: readonly string[], {areChecks, goesOn}: {areChecks: boolean; goesOn: boolean}): string {
  if (!areChecks) {
    return failOnWarningInstead('Fix what does not compile, build without -Werror or allWarningsAsErrors', command);
  }
  if (goesOn) return `Other tasks depend on the check, so set ignoreFailures for it: ${underLintpipe(command)}`;
  return `Let Gradle go on after a failed check: ${underLintpipe([...command, '--continue'])}`;
}

function continues(args: readonly string[], folder: string): boolean {
  if (args.includes('--no-continue')) return false;
  if (args.includes('--continue') || args.includes('-Dorg.gradle.continue=true')) return true;
  return /^\s*org\.gradle\.continue\s*=\s*true\s*$/m.test(textIn(path.join(folder, 'gradle.properties')) ?? '');
}

/** A plugin may make a task wait for a check, which only the log shows: the task is not among those that have started. */
function showsTaskHeldBack(args: readonly string[], started: readonly string[]): boolean {
  // Under --quiet, the log names only the tasks that fail.
  if (started.every(task => CHECK_TASK.test(task))) return false;
  const asked = operands(args, FLAGS_WITH_VALUE).map(task => task.replace(/^:?/, ':'));
  const isMissing = (task: string) => !GATHERING_TASK.test(task) && !started.some(other => other.endsWith(task));
  if (asked.some(isMissing)) return true;

  const asksForAllTests =
    asked.some(task => task === ':check' || task === ':build') && !valueOf(args, '-x', '--exclude-task');
  const withTests = started.flatMap(task => /^(.*):compileTest(?:Java|Kotlin)$/.exec(task)?.[1] ?? []);
  return asksForAllTests && withTests.some(project => !started.includes(`${project}:test`));
}

/** As in `compileJava.dependsOn checkstyleMain`, in a build script or in the sources of the build's own plugins. */
function makesTasksWaitForChecks(folder: string): boolean {
  const plugins = PLUGIN_FOLDERS.flatMap(name => filesBelow(path.join(folder, name), /\.(?:java|kt|groovy)$/));
  return [...filesBelow(folder, /\.gradle(?:\.kts)?$/), ...plugins].some(file => {
    const script = textIn(file) ?? '';
    const subjects = Array.from(script.matchAll(DEPENDS_ON_CHECK), ({index}) => script.slice(0, index).slice(-80));
    return subjects.some(subject => !ENDS_WITH_GATHERING_TASK.test(subject));
  });
}

/** The settings are a program, so any word that may add a project counts. */
function hasSubprojects(folder: string): boolean {
  for (const parent of ancestors(folder)) {
    const settings = textIn(path.join(parent, 'settings.gradle')) ?? textIn(path.join(parent, 'settings.gradle.kts'));
    if (settings !== undefined) return /\binclude(?:Flat)?\b|\bapply\b/.test(settings);
  }
  return false;
}
