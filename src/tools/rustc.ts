import type {BlockParser, Format} from '../model/format.js';
import type {Row} from '../model/parser.js';
import type {Tool, ToolLines} from '../model/tool.js';
import {pointerBlock} from '../shapes/pointer-block.js';
import {readSnippet} from '../shapes/snippet.js';
import {either} from '../shapes/regexp.js';
import {stopsAfter} from '../shapes/stops.js';
import {cargoWorkLeft} from './builds/cargo.js';
import {cargoPathsStart} from './builds/cargo/paths.js';
import {gccRows} from './gcc.js';
import {RUST_LINTS} from './rustc/lints.js';
import {rustcJson, toolOfLint} from './rustc/json.js';
import {cargoTests, TEST_PROGRAM} from './tests/cargo-test.js';

const HEAD = /^(?<severity>error|warning)(?:\[(?<rule>E\d{4})\])?: (?!internal compiler error)(?<message>.*)/;
const OWN_FILE = /\.rs$|(?:^|[\\/])(?:Cargo|\.?clippy)\.toml$|^<(?:anon|stdin)>$/;
const CLIPPY_LINK = /for further information visit (\S+rust-clippy\S+#(\w+))$/m;
const LEVEL_NOTE = /^note: (?:`#\[\w+\(([\w:]+)\)\]`|(?:requested on the command line with )?`--?[\w-]+ ([\w:-]+)`)/m;
const COMPILE_ERROR = /^E\d{4}$/;
/** The usual compile errors that have no number. A lint that fires again has no name either, so only words tell them apart. */
const UNNUMBERED_ERROR = either(
  /^cannot find (?:derive macro|macro|attribute) |^no rules expected |^lifetime may not live long enough/,
  /^(?:\d+ positional arguments? in format string|invalid format string|(?:named )?argument never used|multiple unused formatting)/,
  /^environment variable `.*` not defined|^couldn't read `|^proc(?: macro|-macro derive) panicked/,
);
const SYNTAX = /^(?:(?:un)?expected|mismatched closing|this file contains an unclosed|unterminated|unknown start of) /;

const placed = pointerBlock({
  head: HEAD,
  refine(found) {
    const issue = named(found);
    // typos borrows the layout, for files of any language.
    if (/^`.*` (?:should be `|is disallowed$)/.test(String(found.message))) return undefined;
    return issue.rule !== undefined || OWN_FILE.test(String(found.file)) ? issue : undefined;
  },
});

/** With notes and no place, as for a failed link or an unknown lint on the command line. */
const unplaced: BlockParser = {
  kind: 'block',
  starts: HEAD,
  continues: (line, earlier) => (earlier.length === 1 ? /^ +\|\s*$/ : /^ {2}= |^ {6}/).test(line),
  read(lines) {
    if (!lines[2]?.startsWith('  = ')) return undefined;
    const {severity, rule, message} = HEAD.exec(lines[0] ?? '')?.groups ?? {};
    const issue = named({severity, rule, message, ...readSnippet(lines.slice(1))});
    return {issues: [severity === 'error' && issue.rule === undefined ? {...issue, unfinished: 'run'} : issue]};
  },
};

export const rustBlocks: Format = {name: 'rustc', parser: placed, description: 'rustc, cargo and clippy'};

export const RUST_FORMATS: readonly Format[] = [
  rustBlocks,
  {name: 'rustc', parser: unplaced, description: 'rustc, cargo and clippy'},
  {name: 'rustc-jsonl', owner: 'rustc', parser: rustcJson, description: "rustc's and cargo's JSON messages"},
  // --message-format=short
  gccRows,
];

/** Each tool that cargo's counts may be about declares them. */
export const CARGO_COUNTS: ToolLines = {
  summary: [
    /error: (?:aborting|could not compile `[^`]*`(?: \((?!\S+ (?:".*" )?test\))[^()]*\))?) due to (?<errors>\d+) previous errors?/,
    /warning: (?:`.*` \([^()]*\) generated )?(?<warnings>\d+) warnings?(?: emitted| \(run .*\))?$/,
  ],
  // A target that is built again for its tests counts the same errors again, and cargo shows them once.
  found: [
    /error: (?:could not compile `.*`(?: \(.* test\) due to | due to previous error|\.?$)|aborting due to previous error)/,
  ],
};

export default {
  name: 'rustc',
  aliases: ['cargo'],
  commands: ['rustc', 'cargo check', 'cargo build', 'cargo test', 'cargo c', 'cargo b'],
  recorded: '1.95.0',
  formats: RUST_FORMATS,
  lines: () => ({
    ...CARGO_COUNTS,
    banner: [
      /(?:Compiling|Checking|Downloaded|Downloading|Adding|Fresh) \S+ v\d/,
      /(?:Downloading crates \.\.\.|Downloaded \d+ crates? |Updating (?:crates\.io|`.*`) index|Locking \d+ packages? )/,
      /Blocking waiting for file lock /,
      /Documenting \S+ v\d|Generated \S+\.html\b|all doctests ran in /,
      TEST_PROGRAM,
      /warning: `.*` \([^()]*\) generated \d+ warnings? \(\d+ duplicates?\)/,
    ],
    clean: [/Finished (?:`\S+` profile|dev|release|test) \[/],
    detail: [/Some errors have detailed explanations: /, /For more information about (?:an|this) error, try /],
    aside: [
      /warning: (?:.*: )?unused manifest key: /,
      /warning: .*Cargo\.toml: /,
      /(?:package|workspace): +\S.*Cargo\.toml$/,
    ],
    failed: [/warning: build failed, waiting for other jobs/],
    crash: [
      /error: (?:internal compiler error|the compiler unexpectedly panicked|couldn't read |no (?:\w+ )?target named )/,
      /error: failed to (?:run custom build command|parse manifest|load manifest|select a version|download|get `)/,
    ],
  }),
  findingsExit: [1, 101],
  // After any of these, it checks no type and runs no lint in the whole crate.
  stopped: [
    ({severity, rule, message}) =>
      severity === 'error' && (rule === undefined ? SYNTAX.test(message) : rule === 'E0583'),
    ({severity, rule, file}) => severity === 'error' && rule === undefined && file?.endsWith('.toml') === true,
  ],
  stopsEarly: stopsAfter(
    ({severity, rule, message}) =>
      severity === 'error' && (rule === undefined ? UNNUMBERED_ERROR.test(message) : COMPILE_ERROR.test(rule)),
    'rustc runs few of its lints, and Clippy few of its own, on a crate that does not compile.',
  ),
  // A lint has a name, also where it is denied. Only the compiler's own errors have a number.
  compileErrors: [{rule: COMPILE_ERROR}],
  columns: 'code-points',
  lineEnds: 'lf',
  ruleLink: rule => (/^E0[0-8]\d\d$/.test(rule) ? `https://doc.rust-lang.org/error_codes/${rule}.html` : undefined),
  workLeft: cargoWorkLeft,
  pathsStart: cargoPathsStart,
  tests: cargoTests,
  // cargo repeats the warnings of a crate that is up to date, so only a choice of crates, targets or lints loses any.
  checksLess: /^(?:-[Ap]|--(?:allow|cap-lints|package|lib|bins?|tests?|examples?|no-default-features)(?:=|$))/,
} satisfies Tool;

function named(issue: Row): Row {
  const help = String(issue.help);
  const [, url, clippyLint] = CLIPPY_LINK.exec(help) ?? [];
  const [, attribute, flag] = LEVEL_NOTE.exec(help) ?? [];
  const rule =
    issue.rule ??
    (clippyLint && `clippy::${clippyLint}`) ??
    attribute ??
    flag?.replaceAll('-', '_') ??
    RUST_LINTS.find(([wording]) => wording.test(String(issue.message)))?.[1];
  return {...issue, rule, url, tool: toolOfLint(rule)};
}
