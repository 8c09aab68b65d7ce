// What cargo leaves undone when a crate fails. Its lines and formats are declared with rustc.
import path from 'node:path';
import type {BuildRun} from '../../model/build.js';
import type {Gap} from '../../model/plan.js';
import {valueOf} from '../../text/command-words.js';
import {findWorkspace, type Package, type Workspace} from './cargo/packages.js';
import {librariesBefore, packagesAskedFor, subcommandOf, type Unit, unitsAskedFor} from './cargo/units.js';
import {failOnWarningInstead, listOf, quoted, underLintpipe} from './words.js';

/** Before 1.70, cargo did not name the target. */
const FAILED = /^error: could not compile `(?<name>[^`]+)`(?: \((?<target>[^()]+)\))?/;
/** This is how `rustc/json.ts` passes on the record of an artifact. */
const BUILT = /^Built `(?<name>[^`]+)` \((?<target>[^()]+)\)/;
const WARNED = /^warning: `(?<name>[^`]+)` \((?<target>[^()]+)\)/;
const STARTED = /^(?:Checking|Compiling|Fresh) (?<name>\S+) v\d/;
const FOR_TESTS = /^(?:example|test|bench) | test$/;

interface Mention {
  readonly name: string;
  readonly target: string;
}

export function cargoWorkLeft(run: BuildRun): Gap | undefined {
  const failed = mentions(run.lines, FAILED);
  const isCompilerAlone = /(?:rustc|clippy-driver)(?:\.exe)?$/.test(run.program ?? '');
  if (failed.length === 0 || isCompilerAlone) return undefined;
  const cause = `cargo stopped at the errors in ${listOf(failed.map(({name}) => quoted(name)))}`;
  const gap = (what: string): Gap => ({problem: `${what}, because ${cause}.`, wayOut: withWarningsAllowed(run)});

  const args = run.args?.slice(0, run.args.includes('--') ? run.args.indexOf('--') : undefined);
  const runsTests = args !== undefined && subcommandOf(args) === 'test' && !args.includes('--no-run');
  if (runsTests) return run.lines.some(line => line.startsWith('Finished `test`')) ? undefined : gap('no test has run');

  const manifest = valueOf(args ?? [], '--manifest-path');
  const workspace = findWorkspace(manifest === undefined ? run.cwd : path.resolve(run.cwd, manifest, '..'));
  if (!workspace) {
    // With no manifest to go by, it is only known that no crate can depend on a program.
    const isOneProgram = failed.every(({target}) => target.startsWith('bin ')) && !hasOtherCrates(run.lines);
    return isOneProgram ? undefined : gap('other crates may not have been checked');
  }

  const {blocked, unstarted} = unitsLeft(args ?? guessArgs(failed, workspace), run.lines, workspace);
  if (blocked.length + unstarted.length === 0) return undefined;
  const left = gap(`${listOf([...blocked, ...unstarted].map(nameOf))} may not have been checked`);
  if (blocked.length > 0 || !args) return left;
  const keepGoing = [run.program ?? 'cargo', ...args, '--keep-going', ...(run.args?.slice(args.length) ?? [])];
  return {...left, wayOut: `Let cargo go on after a failure: ${underLintpipe(keepGoing)}`};
}

/** The units that the log does not show to have run: those that wait for a failed one, and the others. */
function unitsLeft(args: readonly string[], lines: readonly string[], workspace: Workspace) {
  const known = [...workspace.packages.values()];
  const unitsIn = (pattern: RegExp): Unit[] =>
    mentions(lines, pattern).flatMap(({name, target}) => {
      const owner = known.find(other => other.name === name);
      return owner ? {owner, target} : [];
    });
  // A message in JSON does not say that it is about a target's unit tests, but then the target itself is built.
  const built = new Set(unitsIn(BUILT).map(nameOf));
  const failed = unitsIn(FAILED).map(unit =>
    built.has(nameOf(unit)) ? {...unit, target: `${unit.target} test`} : unit,
  );
  const asked = packagesAskedFor(args, workspace).flatMap(owner => unitsAskedFor(args, owner));
  const isFailureKnown = failed.length === mentions(lines, FAILED).length;

  const isOneAtATime = args.includes('-j1') || valueOf(args, '-j', '--jobs') === '1';
  const ran = new Set<string>();
  for (const unit of [...failed, ...unitsIn(BUILT), ...unitsIn(WARNED)]) {
    ran.add(nameOf(unit));
    // A target starts no later than its second build, for its unit tests, which needs all that it needs.
    if (!isOneAtATime) ran.add(nameOf({...unit, target: unit.target.replace(/ test$/, '')}));
    for (const owner of librariesBefore(unit, workspace, {surely: true})) ran.add(nameOf({owner, target: 'lib'}));
  }
  // cargo announces a package when its first unit starts, and lets a unit that has started finish.
  const announced = new Set(mentions(lines, STARTED).map(({name}) => name));
  const isAnnounced = (unit: Unit) => announced.has(unit.owner.name) && isFirstUnit(unit, asked);

  const waitsFor = (unit: Unit, {owner, target}: Unit) =>
    (target === 'build script' && owner === unit.owner) ||
    (/^(?:lib|build script)$/.test(target) && librariesBefore(unit, workspace).has(owner));
  const isBlocked = (unit: Unit) => !isFailureKnown || failed.some(other => waitsFor(unit, other));
  const unproven = asked.filter(unit => !ran.has(nameOf(unit)));
  const keepsGoing = args.includes('--keep-going');
  return {
    blocked: unproven.filter(isBlocked),
    unstarted: unproven.filter(unit => !isBlocked(unit) && !keepsGoing && !isAnnounced(unit)),
  };
}

/** Whether a package's work must have begun with this unit. */
function isFirstUnit(unit: Unit, asked: readonly Unit[]): boolean {
  const {owner, target} = unit;
  if (owner.hasBuildScript) return false;
  const siblings = asked.filter(other => other.owner === owner && other !== unit);
  if (target === 'lib') return !siblings.some(other => other.target === 'lib test');
  return siblings.length === 0 && !hasLibrary(owner);
}

function hasLibrary({targets}: Package): boolean {
  return targets.some(({kind}) => kind === 'lib');
}

/** In a pipe, the command is taken to ask for as much as the folder and the log suggest. */
function guessArgs(failed: readonly Mention[], {isAtRoot}: Workspace): string[] {
  const hasTests = failed.some(({target}) => FOR_TESTS.test(target));
  return [...(isAtRoot ? ['--workspace'] : []), ...(hasTests ? ['--all-targets'] : [])];
}

function hasOtherCrates(lines: readonly string[]): boolean {
  return lines.some(line => line.startsWith('warning: build failed, waiting'));
}

function mentions(lines: readonly string[], pattern: RegExp): Mention[] {
  return lines.flatMap(line => {
    const {name, target = 'lib'} = pattern.exec(line)?.groups ?? {};
    return name === undefined ? [] : {name, target};
  });
}

function nameOf({owner, target}: Unit): string {
  return `"${owner.name}" (${target})`;
}

/** The user's command with no lint that is an error, so that every crate compiles. */
function withWarningsAllowed({program = 'cargo', args}: BuildRun): string {
  if (!args) return failOnWarningInstead('Leave out -D warnings', ['cargo', 'clippy', '--workspace']);
  if (!args.includes('clippy') && !program.includes('clippy')) {
    const build = ['env', 'RUSTFLAGS=--cap-lints=warn', program, ...args];
    return failOnWarningInstead('Keep lints from failing the build', build);
  }
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const lintFlags = args.slice(end + 1).join(' ');
  const softened = lintFlags
    .replaceAll(/(?<=^| )(?:-[DF] ?|--(?:deny|forbid)[ =])(\S+)/g, (_, lint: string) =>
      lint === 'warnings' ? '' : `-W ${lint}`,
    )
    .split(' ')
    .filter(Boolean);
  const build = [program, ...args.slice(0, end)];
  if (softened.join(' ') !== lintFlags) {
    return failOnWarningInstead('Deny no lints', softened.length > 0 ? [...build, '--', ...softened] : build);
  }
  // The lints are denied in the source, in a manifest, or by default.
  return failOnWarningInstead('Keep lints from failing the build', [...build, '--', ...softened, '--cap-lints=warn']);
}
