import type {Format} from '../model/format.js';
import type {Tool} from '../model/tool.js';
import {hunks} from '../shapes/hunks.js';

const HEAD = /^(?:--- \S|diff \S)/;
const UNFORMATTED = 'File would be reformatted';
const COMMON = {name: 'diff', anonymous: true, rank: 'last'} as const;

/** How the two sides of a diff name one file. The group `file` must be the same in both. */
type Naming = readonly [before: RegExp, after: RegExp];

const ORIG: Naming = [/^(?<file>[^\t]+)\.orig(?:\t|$)/, /^(?<file>[^\t]+)/];

/** Only formatters label the sides in these ways. */
const OF_FORMATTERS: readonly Naming[] = [
  // yapf, clang-format-diff and run-clang-format
  [/^(?<file>.+?)\s+\((?:original|before formatting)\)$/, /^(?<file>.+?)\s+\((?:(?:re)?formatted|after formatting)\)$/],
  // autopep8, autoflake and docformatter
  [/^(?:original|before)\/(?<file>[^\t]+)$/, /^(?:fixed|after)\/(?<file>[^\t]+)$/],
];

const OF_ANY_PROGRAM: readonly Naming[] = [
  [/^(?<file>[^\t]+)/, /^(?<file>[^\t]+)/],
  [/^(?:a|old|current)\/(?<file>[^\t]+)/, /^(?:b|new|tidy)\/(?<file>[^\t]+)/],
];

/** gofmt's layout, which tools written in Go have borrowed. */
export const origDiff: Format = {
  ...COMMON,
  parser: hunks({head: HEAD, fileOf: namedBy([ORIG]), message: UNFORMATTED, writesLf: true}),
  description: "A formatter's unified diff",
};

const labelled = hunks({head: HEAD, fileOf: namedBy(OF_FORMATTERS), message: UNFORMATTED});

/** `diff -u file -` compares a file with what a formatter has printed for it. */
const namingAnyhow = namedBy([...OF_ANY_PROGRAM, [/^(?<file>[^\t]+)/, /^(?:-|\/dev\/(?:stdin|fd\/\d+))(?:\t|$)/]]);
const named = hunks({head: HEAD, fileOf: namingAnyhow, message: UNFORMATTED});

/** A failed test prints the same about a golden file. Its cause is elsewhere, so no filter may hide it by its place. */
const unlabelled = hunks({head: HEAD, fileOf: namingAnyhow, message: UNFORMATTED, defaults: {unplaced: true}});

export default {
  name: 'diff',
  recorded: '3.8',
  formats: [
    origDiff,
    {...COMMON, parser: labelled, description: "A formatter's unified diff"},
    {...COMMON, parser: named, onlyNamed: true, description: "A formatter's unified diff"},
    {...COMMON, parser: unlabelled, description: "A formatter's unified diff"},
  ],
} satisfies Tool;

/** A diff of two files, such as a test's `expected` and `actual`, is no finding about either. */
function namedBy(namings: readonly Naming[]): (before: string, after: string) => string | undefined {
  return (before, after) => {
    for (const [beforePattern, afterPattern] of namings) {
      const file = beforePattern.exec(before)?.groups?.file;
      const other = afterPattern.exec(after);
      if (file !== undefined && other && (other.groups?.file ?? file) === file) return file;
    }
    return undefined;
  };
}
