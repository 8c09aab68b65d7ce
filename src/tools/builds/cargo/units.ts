// A unit is one run of the compiler: a target, as itself or with its unit tests. This file lists those that a command asks for.
import {operands, valuesOf} from '../../../text/command-words.js';
import type {Package, Target, Workspace} from './packages.js';

const TARGET_FLAG = /^--(?:lib|bins?|examples?|tests?|bench(?:es)?|all-targets)(?:=|$)/;
const FEATURE_FLAG = /^(?:--all-features$|--features|-F)/;

export interface Unit {
  readonly owner: Package;
  /** As cargo prints it: `lib`, `lib test`, `bin "shop"` or `test "api"`. */
  readonly target: string;
}

/** The first word that is no flag, and no toolchain such as `+nightly`. */
export function subcommandOf(args: readonly string[]): string | undefined {
  return operands(args, ['--color', '--config', '-C', '-Z']).find(word => !word.startsWith('+'));
}

/** The packages that cargo's own arguments select. */
export function packagesAskedFor(args: readonly string[], workspace: Workspace): readonly Package[] {
  const matching = (specs: readonly string[]) => (owner: Package) => specs.some(spec => fitsSpec(owner.name, spec));
  if (args.includes('--workspace') || args.includes('--all')) {
    const isExcluded = matching(valuesOf(args, '--exclude'));
    return workspace.members.filter(owner => !isExcluded(owner));
  }
  const specs = [...valuesOf(args, '-p', '--package'), ...args.flatMap(word => /^-p([^=].*)/.exec(word)?.[1] ?? [])];
  if (specs.length === 0) return workspace.defaults;
  // A package may also be named by a URL, which could be any of them.
  return specs.some(spec => spec.includes('/'))
    ? workspace.members
    : [...workspace.packages.values()].filter(matching(specs));
}

export function unitsAskedFor(args: readonly string[], owner: Package): Unit[] {
  const mayHaveFeatures = args.some(word => FEATURE_FLAG.test(word));
  const defaultFlags = subcommandOf(args) === 'test' ? ['--tests', '--examples'] : ['--lib', '--bins'];
  const flags = args.some(word => TARGET_FLAG.test(word)) ? args : defaultFlags;
  return owner.targets
    .filter(target => mayHaveFeatures || !target.needsFeatures)
    .flatMap(target => formsOf(target, flags))
    .map(target => ({owner, target}));
}

function formsOf({kind, name, isUntested}: Target, flags: readonly string[]): string[] {
  const has = (flag: string) => flags.includes(flag) || flags.includes('--all-targets');
  const allOfKind = {lib: '--lib', bin: '--bins', example: '--examples', test: '--tests', bench: '--benches'}[kind];
  const isNamed = kind !== 'lib' && valuesOf(flags, `--${kind}`).some(spec => fitsSpec(name, spec));
  const hasUnitTests = (kind === 'lib' || kind === 'bin') && !isUntested && (has('--tests') || has('--benches'));
  const target = kind === 'lib' ? kind : `${kind} "${name}"`;
  return [...(has(allOfKind) || isNamed ? [target] : []), ...(hasUnitTests ? [`${target} test`] : [])];
}

/** A name may have wildcards, and a package's a version after `@`. */
function fitsSpec(name: string, spec: string): boolean {
  const pattern = spec
    .replace(/[@:].*/, '')
    .replaceAll(/[^\w*?-]/g, '')
    .replaceAll('?', '.')
    .replaceAll('*', '.*');
  return new RegExp(`^${pattern}$`).test(name);
}

/** The packages whose library must compile before a unit can start. With `surely`, not those that a feature may leave out. */
export function librariesBefore({owner, target}: Unit, {packages}: Workspace, {surely = false} = {}): Set<Package> {
  const usesDev = /^(?:example|test|bench) | test$/.test(target);
  const needed = (from: Package, withDev: boolean) =>
    from.dependencies
      .filter(({isDev, isOptional}) => (withDev || !isDev) && !(surely && isOptional))
      .flatMap(({folder}) => packages.get(folder) ?? []);

  const libraries = new Set(needed(owner, usesDev));
  for (const library of libraries) for (const next of needed(library, false)) libraries.add(next);
  if (!/^(?:lib|build script)/.test(target)) libraries.add(owner);
  return libraries;
}
