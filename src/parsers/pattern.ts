import {causeOf, LintpipeError} from '../model/errors.js';
import type {TextParser} from '../model/parser.js';
import {suggest} from '../model/suggest.js';

const GROUPS = ['file', 'line', 'column', 'endLine', 'endColumn', 'severity', 'rule', 'message', 'tool'];

/** The parser for `--pattern`. With no `message` group, the whole line is the message. */
export function patternParser(pattern: string | RegExp): TextParser {
  const regex = compile(pattern);
  // The empty alternative always matches, and a match lists every group.
  const names = Object.keys(new RegExp(`${regex.source}|`, regex.flags).exec('')?.groups ?? {});
  const unknown = names.find(name => !GROUPS.includes(name));
  if (names.length === 0 || unknown !== undefined) {
    const fault =
      unknown === undefined ? 'has no named group.' : `has the unknown group "${unknown}".${suggest(unknown, GROUPS)}`;
    throw new LintpipeError(
      'usage',
      `--pattern ${fault} Name its parts as in (?<file>[^:]+), with: ${GROUPS.join(', ')}.`,
    );
  }
  return {
    kind: 'text',
    parse(text) {
      const groups = text.trim() === '' ? undefined : regex.exec(text)?.groups;
      return groups && {...groups, message: groups.message ?? text};
    },
  };
}

function compile(pattern: string | RegExp): RegExp {
  try {
    return typeof pattern === 'string'
      ? new RegExp(pattern)
      : new RegExp(pattern.source, pattern.flags.replaceAll(/[gy]/g, ''));
  } catch (error) {
    throw new LintpipeError('usage', `--pattern is no valid JavaScript regular expression. ${causeOf(error)}`);
  }
}
