// A goal that fails ends its module's build, and by default the build of every later module.
import path from 'node:path';
import type {BuildRun} from '../../../model/build.js';
import type {Gap} from '../../../model/plan.js';
import {operands, valueOf, valuesOf} from '../../../text/command-words.js';
import {failOnWarningInstead, listOf, quoted, underLintpipe} from '../words.js';
import {type Binding, bindingsOf, findModule, hasModules, lineageOf, type Pom, readPom, shortName} from './pom.js';
import {localRepository} from './repository.js';

const FAILED_GOAL =
  /^\[ERROR\] Failed to execute goal [^\s:]+:(?<plugin>[^\s:]+):[^\s:]+:(?<goal>\S+) \((?<id>[^)]*)\) on project (?<module>[^\s:]+):/;
const SKIPPED_MODULE = /^\[INFO\] (\S.*?) (?:\.+ ?)?SKIPPED$/;
const FLAGS_WITH_VALUE = [
  ...['-f', '--file', '-pl', '--projects', '-P', '--activate-profiles', '-D', '--define', '-rf', '--resume-from'],
  ...['-s', '--settings', '-gs', '--global-settings', '-t', '--toolchains', '-gt', '--global-toolchains'],
  ...['-T', '--threads', '-l', '--log-file', '-b', '--builder', '--color'],
];

/** The phases of the usual goals, for an execution that names none. */
const DEFAULT_PHASES = new Map([
  ['compile', 'compile'],
  ['testCompile', 'test-compile'],
  ['test-compile', 'test-compile'],
  ['check', 'verify'],
  ['cpd-check', 'verify'],
  ['verify', 'verify'],
  ['enforce', 'validate'],
  ['prepare-agent', 'initialize'],
  ['repackage', 'package'],
  ['integration-test', 'integration-test'],
]);

/** With these, a plugin prints its findings and lets the build go on. */
const REPORT_ONLY = new Map([
  ['checkstyle', ['-Dcheckstyle.failOnViolation=false']],
  ['pmd', ['-Dpmd.failOnViolation=false', '-Dpmd.printFailingErrors']],
  ['spotbugs', ['-Dspotbugs.failOnError=false']],
]);

interface Failure extends Binding {
  readonly module: string;
}

export function mavenWorkLeft(run: BuildRun): Gap | undefined {
  const {args, cwd, lines} = run;
  const failures = lines.flatMap(failureIn);
  const skipped = lines.flatMap(line => SKIPPED_MODULE.exec(line)?.[1] ?? []);
  const [first] = failures;
  if (!first && !lines.includes('[INFO] BUILD FAILURE')) return undefined;
  const gap = (what: string, failure = first): Gap => {
    const cause = failure ? `${goalOf(failure)} failed in "${failure.module}"` : 'the build failed';
    return {problem: `${what}, because ${cause}.`, wayOut: wayOut(run, failure)};
  };

  if (skipped.length > 0) return gap(`Maven skipped ${listOf(skipped.map(quoted))}`);
  if (!first) return gap("Maven's later goals may not have run");
  const pom = readPom(path.resolve(cwd, valueOf(args ?? [], '-f', '--file') ?? '.'));
  if (mayHideSkippedModules(run, pom)) return gap("Maven's later modules may not have been built");
  for (const failure of failures) {
    const left = goalsAfter(failure, run, pom);
    if (left !== undefined) return gap(`${left} may not have run`, failure);
  }
  return undefined;
}

function failureIn(line: string): Failure[] {
  const {plugin, goal = '', id = '', module = ''} = FAILED_GOAL.exec(line)?.groups ?? {};
  return plugin === undefined ? [] : [{plugin: shortName(plugin), goal, id, module}];
}

/** Under `-q`, Maven prints no summary of the modules. */
function mayHideSkippedModules({args = [], lines}: BuildRun, pom: Pom | undefined): boolean {
  if (lines.includes('[INFO] BUILD FAILURE')) return false;
  const has = (...flags: string[]) => flags.some(flag => args.includes(flag));
  if (has('-fn', '--fail-never', '-N', '--non-recursive')) return false;
  const projects = valuesOf(args, '-pl', '--projects').flatMap(list => list.split(','));
  const isOneProject = projects.length === 1 && !/^[!-]/.test(projects[0] ?? '');
  if (isOneProject && !has('-am', '--also-make', '-amd', '--also-make-dependents')) return false;
  return !pom || hasModules(pom);
}

/** Names what the command asks of a module after the goal that failed in it, if there may be anything. */
function goalsAfter(failure: Failure, run: BuildRun, root: Pom | undefined): string | undefined {
  const {args, lines} = run;
  const asked = args && operands(args, FLAGS_WITH_VALUE);
  if (failure.id === 'default-cli' || asked?.some(word => word.endsWith(`@${failure.id}`))) {
    const position = asked?.findIndex(word => namesGoal(word, failure)) ?? -1;
    // A prefix that is not the plugin's name may hide the goal: then any but a lone goal is in doubt.
    const later = asked?.slice(position === -1 ? 1 : position + 1) ?? [];
    return later.length > 0 ? listOf(later.map(quoted)) : undefined;
  }

  const pom = root && findModule(root, failure.module);
  const profiles = (args ?? []).flatMap((word, at) =>
    /^(?:-P|--activate-profiles)/.test(word) ? `${word.replace(/^-P/, '')},${args?.[at + 1] ?? ''}`.split(/[=,]/) : [],
  );
  const lineage = pom ? lineageOf(pom, localRepository(run)) : [];
  if (!lineage) return 'the goals of a parent POM that lintpipe cannot find';
  const bindings = bindingsOf(lineage, profiles);
  const position = bindings.findLastIndex(binding => goalOf(binding) === goalOf(failure) && binding.id === failure.id);
  const isBuiltIn = failure.id === `default-${failure.goal}`;
  const phase = position === -1 && !isBuiltIn ? undefined : phaseOf(bindings[position] ?? failure);
  // A pipe does not show which phase was asked for. No phase after `verify` checks anything.
  const lastAsked = asked ? asked.at(-1) : 'verify';
  if (phase === undefined || phase !== lastAsked) {
    return asked && lastAsked ? `the rest of "${lastAsked}"` : "Maven's later phases";
  }

  const hasRun = ({goal, id}: Binding) =>
    lines.some(line => line.includes(`:${goal} (${id}) @ ${failure.module} ---`) && line.startsWith('[INFO] --- '));
  const later = bindings
    .slice(isBuiltIn ? 0 : position + 1)
    .filter(binding => binding !== bindings[position])
    .filter(binding => phaseOf(binding) === phase || (phaseOf(binding) === undefined && !hasRun(binding)));
  return later.length > 0 ? listOf(later.map(goalOf)) : undefined;
}

/** `checkstyle:check`, or with the plugin's coordinates in full. */
function namesGoal(word: string, {plugin, goal}: Binding): boolean {
  const parts = word.replace(/@.*/, '').split(':');
  return parts.at(-1) === goal && parts.some(part => shortName(part) === plugin);
}

function phaseOf({phase, goal}: Binding): string | undefined {
  return phase ?? DEFAULT_PHASES.get(goal);
}

function goalOf({plugin, goal}: Binding): string {
  return `${plugin}:${goal}`;
}

function wayOut({program = 'mvn', args}: BuildRun, failure: Failure | undefined): string {
  const given = args ?? ['-B', failure?.id === 'default-cli' ? goalOf(failure) : 'verify'];
  const flags = REPORT_ONLY.get(failure?.plugin ?? '');
  if (flags && !flags.every(flag => given.includes(flag))) {
    // Under -q, Maven would print none of the findings that are warnings.
    const command = underLintpipe([program, ...given.filter(word => word !== '-q' && word !== '--quiet'), ...flags]);
    return `Let the plugin report without failing the build, and lintpipe will fail on what is new: ${command}`;
  }
  // A value in the POM comes before a property on the command line.
  if (flags)
    return `Take the setting that fails the build out of the plugin's <configuration>: ${underLintpipe([program, ...given])}`;
  return failOnWarningInstead('Fix what does not compile, build without -Werror or failOnWarning', [program, ...given]);
}
