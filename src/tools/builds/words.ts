// What the messages about a build that stopped have in common.
import {commandLine} from '../../text/command-words.js';

const MAX_NAMED = 3;

/** `a`, `a and b`, or `a, b, c and 4 more`. */
export function listOf(names: readonly string[]): string {
  const distinct = [...new Set(names)];
  const more = distinct.length - MAX_NAMED;
  const parts = more > 0 ? [...distinct.slice(0, MAX_NAMED), `${more} more`] : distinct;
  return parts.length < 2 ? parts.join('') : `${parts.slice(0, -1).join(', ')} and ${parts.at(-1) ?? ''}`;
}

export function quoted(name: string): string {
  return `"${name}"`;
}

/** The command to paste, in which lintpipe starts the build. */
export function underLintpipe(build: readonly string[], ...flags: string[]): string {
  return commandLine(['lintpipe', ...flags, '--', ...build]);
}

/** The way out for a build that stops because its compiler turns warnings into errors. `change` says how to end that. */
export function failOnWarningInstead(change: string, build: readonly string[]): string {
  return `${change}, and let lintpipe fail on warnings instead: ${underLintpipe(build, '--fail-on', 'warning')}`;
}
