import type {Format} from '../model/format.js';
import type {Followed, Row} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {followFrame, inTurn, leading} from '../shapes/follow.js';
import {locate, rowAt} from '../shapes/locate.js';
import {endsWithMarker, takeRule} from '../shapes/markers.js';
import {either} from '../shapes/regexp.js';
import {stopsAfter} from '../shapes/stops.js';
import {goWorkLeft} from './builds/go-packages.js';

/** The checks of staticcheck, which shares this format since its related places are the compiler's. */
const STATICCHECK = /^(?:(?:SA|S|ST|QF|U)\d{4}|compile|staticcheck-directive)$/;

/** `file.go:1:2: message`. A row after a tab is a further place, and other indented lines explain the message. */
export const goRows: Format = {
  name: 'go',
  description: 'go build, go vet, staticcheck and revive',
  rank: 'last',
  anonymous: true,
  hasNotes: true,
  parser: {
    kind: 'text',
    detect: (text, at = locate(text)) => at?.file.endsWith('.go') === true,
    parse(text, at = locate(text)) {
      if (at?.form !== 'colon' || at.column === undefined) return undefined;
      const file = at.file.replace(/^vet: /, '');
      if (file.includes(': ')) return undefined;
      const {message, marker: rule = ''} = takeRule(at.rest);
      const fields = STATICCHECK.test(rule) ? {message, rule, tool: 'staticcheck'} : {message: at.rest, open: true};
      return {...rowAt(at, fields), file, note: text.startsWith('\t') ? 'place' : undefined};
    },
    // A linter's name may follow a message of several lines.
    closes: line => endsWithMarker(line) && !/^\s*(?:have|want) \S*\([^()]*\)$/.test(line),
    follow: inTurn(followFrame, followDetails),
  },
};

/** go loads all packages before it compiles any, and these errors come from that. */
const LOAD_ERROR = either(
  /^(?:package \S+ is not in |no required module provides |missing go\.sum entry|cannot find (?:module|package) )/,
  /^(?:use of internal package |pattern \S+: |(?:invalid|malformed|missing) import path|ambiguous import|expected ')/,
  /^(?:string literal|comment) not terminated$/,
);

export const stopsEarly = stopsAfter(
  ({message}) => message.startsWith('syntax error: ') || LOAD_ERROR.test(message),
  'go checks no types in a package that has a syntax error, and in none at all if it cannot load an import.',
);

export default {
  name: 'go',
  aliases: ['go-build'],
  commands: ['go build', 'go install'],
  recorded: '1.26.8',
  formats: [goRows],
  lines: () => ({
    banner: [
      /# \[?(?:[\w-]+\.[\w.-]+\/[\w./~-]+|command-line-arguments)\]?(?: \[\S+\])?$/,
      /go: (?:downloading|finding) \S+/,
    ],
    crash: [
      /stat \S.*: directory not found$/,
      /go: (?:go\.mod file not found|cannot find main module|errors parsing )/,
    ],
  }),
  // Older versions exit 2.
  findingsExit: [1, 2],
  stopped: [{message: /^too many errors$/}],
  stopsEarly,
  columns: 'bytes',
  workLeft: goWorkLeft,
} satisfies Tool;

function followDetails(found: Row, lines: readonly string[]): Followed {
  const details = leading(lines, line => /^\t+\S/.test(line));
  const help = details.map(line => line.slice(1)).join('\n');
  return {row: help === '' ? found : {...found, help}, taken: details.length};
}
