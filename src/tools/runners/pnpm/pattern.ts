// `pnpm run --sequential "/^lint:/"` stops at the first script that fails, and its log does not name the pattern.
import type {Gap} from '../../../model/plan.js';
import {listOf, quoted, underLintpipe} from '../../builds/words.js';

type ScriptTexts = Readonly<Record<string, unknown>>;

/** pnpm 10 sets the word in thin spaces, and later versions in brackets. */
const FAILURE = /^\[?ELIFECYCLE\b/;
/** Scripts such as `lint:fix`, which nobody runs by a pattern along with the checks. `lint:dev-deps` is a check. */
const IS_NO_CHECK = /\b(?:fix|write|watch|update|dev|debug)(?::|$)/;

/** For a script that no known command has started: the scripts of its group that a pattern may have left undone. */
export function gapOfPattern(text: string, scripts: ScriptTexts, lines: readonly string[]): Gap | undefined {
  const names = Object.keys(scripts);
  const started = names.filter(name => scripts[name] === text);
  const start = started.length > 0 ? lines.findIndex(line => quotes(line, text)) : -1;
  const failure = start === -1 ? -1 : lines.findIndex((line, index) => index > start && FAILURE.test(line));
  if (failure === -1) return undefined;

  const isQuotedIn = (some: readonly string[], name: string) => some.some(line => quotes(line, scripts[name]));
  // pnpm 10 gives a pattern away, by quoting the next script after the failure. pnpm 11 quotes it ahead of the failure,
  // and pnpm 12 not at all, so with those only the scripts before this one are known to have ended.
  const isLeft = (name: string) =>
    lines[failure]?.startsWith('[') ? !isQuotedIn(lines.slice(0, start), name) : isQuotedIn(lines.slice(failure), name);

  for (const failed of started) {
    const left = names.filter(name => areOfOneGroup(failed, name) && !IS_NO_CHECK.test(name) && isLeft(name));
    if (left.length === 0) continue;
    return {
      problem: `${listOf(left.map(quoted))} may not have run. A pipe does not show whether pnpm was asked for "${failed}" alone, or for a pattern of scripts that stopped at a failure.`,
      wayOut: `Let lintpipe start pnpm: ${underLintpipe(['pnpm', 'run', failed])}`,
    };
  }
  return undefined;
}

function quotes(line: string, script: unknown): boolean {
  return /^[$>] /.test(line) && line.slice(2) === script;
}

/** As `lint:js` and `lint:css` are, or `js:lint` and `css:lint`. */
function areOfOneGroup(one: string, other: string): boolean {
  const [parts = [], otherParts = []] = [one, other].map(name => name.split(/[:_.-]/));
  if (one === other || parts.length < 2 || otherParts.length < 2) return false;
  return parts[0] === otherParts[0] || parts.at(-1) === otherParts.at(-1);
}
