import type {Followed, Row} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {withoutScheme} from '../parsers/loose-place.js';
import {hasFlag} from '../shapes/flags.js';
import {followFrame, followIndented, followMessage, inTurn, isCaretLine} from '../shapes/follow.js';
import {takeBracket} from '../shapes/markers.js';
import {sequence} from '../shapes/regexp.js';
import {row, sentence} from '../shapes/row.js';
import {commandLine} from '../text/command-words.js';

const ALL_WARNINGS = '-Xreport-all-warnings';
const KOTLINC = {name: 'kotlinc', description: 'kotlinc, alone or in a build', recapped: true};

/** `e: file:///A.kt:1:2 message` under Gradle, with `[ERROR]` under Maven, and before Kotlin 1.8 `e: A.kt: (1, 2): message`. */
const inBuild = sentence({
  pattern: sequence(
    /^(?:(?<letter>[ewi]):|\[(?<severity>ERROR|WARN(?:ING)?)\]) (?<file>\S.{0,1000}?\.kts?):/,
    /(?: \(|\[)?(?<line>\d{1,9})(?::|, ?)(?<column>\d{1,9})(?:\):?|\]|(?<=file:.*):)? (?<message>.*)/,
  ),
  refine(found, {letter}) {
    // detekt 2 has taken over the layout, and adds its rule.
    const {message, marker: rule} = takeBracket(String(found.message), /^[A-Z][a-z]\w+$/);
    const named = rule !== undefined &&
      !String(found.file).startsWith('file:') && {message, rule, tool: 'detekt', strict: false};
    return {...found, file: withoutScheme(String(found.file)), severity: letter ?? found.severity, ...named};
  },
  follow: (found, lines) =>
    String(found.message).endsWith(':') ? followMessage(found, lines) : followIndented(found, lines),
});

const rows = row({
  detect: text => text.includes('.kt') && /\.kts?:\d+:\d+: /.test(text) && !/\[[\w-]+\]$/.test(text),
  label: /^(?<severity>error|warning|info): /,
  follow: inTurn(followToFrame, followFrame),
});

const werror = sentence({pattern: /^(?<severity>e): (?<message>warnings found and -Werror specified)/});

export default {
  name: 'kotlinc',
  aliases: ['kotlin'],
  commands: ['kotlinc', 'kotlinc-jvm'],
  recorded: '2.4.21',
  formats: [
    {...KOTLINC, parser: inBuild, rank: 'marked'},
    {...KOTLINC, parser: werror, rank: 'marked'},
    {...KOTLINC, parser: rows},
  ],
  lines: () => ({
    crash: [/error: source file or directory not found: /, /(?:e|exception): (?:\w+\.)+\w*(?:Exception|Error)\b/],
  }),
  caps: {
    errorsHideWarnings: ({args}) => !hasFlag(args, ALL_WARNINGS),
    wayOut: ({args}) =>
      args
        ? `Run: lintpipe -- ${commandLine(['kotlinc', ALL_WARNINGS, ...args])}`
        : `Fix the error, or add ${ALL_WARNINGS} to the compiler's arguments.`,
  },
  limitErrors: [{message: /^warnings found and -Werror specified/}],
  // With -Xrender-internal-diagnostic-names an error has a name, and it is never that of a lint.
  compileErrors: [({tool}) => tool === 'kotlinc'],
  compiler: true,
} satisfies Tool;

/** A message of several lines, such as a list of candidates, is not indented, and ends where the frame starts. */
function followToFrame(found: Row, lines: readonly string[]): Followed {
  const more = lines.slice(0, Math.max(lines.findIndex(isCaretLine) - 1, 0));
  return {row: {...found, message: [found.message, ...more].join('\n').trimEnd()}, taken: more.length};
}
