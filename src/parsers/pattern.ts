import {causeOf, LintpipeError} from '../model/errors.js';
import type {TextParser} from '../model/parser.js';
import {suggest} from '../model/suggest.js';

/** Makes the error for a pattern that cannot work. The problem is worded to follow the pattern's name. */
type Refuse = (problem: string) => Error;

const ROW_GROUPS = ['file', 'line', 'column', 'endLine', 'endColumn', 'severity', 'rule', 'message', 'tool'];

const refuseFlag: Refuse = problem => new LintpipeError('usage', `--pattern ${problem}`);

/** The parser for `--pattern`, or for a tool's `pattern`. With no `message` group, the whole line is the message. */
export function patternParser(pattern: string | RegExp, refuse = refuseFlag): TextParser {
  const regex = compilePattern(pattern, refuse);
  checkGroups(regex, {valid: ROW_GROUPS, example: '(?<file>[^:]+)'}, refuse);
  return {
    kind: 'text',
    parse(text) {
      const groups = text.trim() === '' ? undefined : regex.exec(text)?.groups;
      return groups && {...groups, message: groups.message ?? text};
    },
  };
}

/** Drops the flags `g` and `y`, with which a match would depend on the one before. */
export function compilePattern(pattern: string | RegExp, refuse: Refuse): RegExp {
  try {
    return typeof pattern === 'string'
      ? new RegExp(pattern)
      : new RegExp(pattern.source, pattern.flags.replaceAll(/[gy]/g, ''));
  } catch (error) {
    throw refuse(`is no valid JavaScript regular expression. ${causeOf(error)}`);
  }
}

/** Throws unless the pattern has a named group, and only valid ones. */
export function checkGroups(regex: RegExp, groups: {valid: readonly string[]; example: string}, refuse: Refuse): void {
  const {valid, example} = groups;
  // The empty alternative always matches, and a match lists every group.
  const names = Object.keys(new RegExp(`${regex.source}|`, regex.flags).exec('')?.groups ?? {});
  const advice = `Name its parts as in ${example}, with: ${valid.join(', ')}.`;
  if (names.length === 0) throw refuse(`has no named group. ${advice}`);
  const unknown = names.find(name => !valid.includes(name));
  if (unknown !== undefined) throw refuse(`has the unknown group "${unknown}".${suggest(unknown, valid)} ${advice}`);
}
