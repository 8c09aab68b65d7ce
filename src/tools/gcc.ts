import type {Format} from '../model/format.js';
import type {Issue} from '../model/issue.js';
import type {Followed, Row} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {followFrame, isCaretLine} from '../shapes/follow.js';
import {type Marked, takeBracket, takeRule} from '../shapes/markers.js';
import {either} from '../shapes/regexp.js';
import {row, sentence} from '../shapes/row.js';
import {stopsUnderWerror} from './clang/stops.js';
import {fortranBlocks} from './gcc/fortran.js';
import {withFields} from '../shapes/fields.js';
import {gccJson} from './gcc/json.js';

const FLAG = /^(?:-[WfR][\w+=,#-]*|[a-z]+-[\w.,+-]+)$/;
const LABEL = either(
  /^(?<fatal>fatal )?(?<severity>error|warning|note|remark|info)(?:\[(?<code>[\w-]+)\]:?|:)(?: |$)/i,
  // g++ traces a template's uses before the error that they lead to.
  /^(?<trace> {2,})(?=(?:recursively )?(?:required|instantiated) |in \S*constexpr\S* expansion )/,
);
/** Notes that are about no finding before them. */
const OWN_NOTE = either(
  /^['‘]?#pragma message/,
  /^(?:parameter passing for argument of type|the (?:ABI|layout) (?:for|of)|variable tracking size limit) /,
  // Other tools that borrow the layout use `note` as a severity, and end such a row with its rule.
  / \[[A-Za-z][\w./-]*\]$/,
);
export const C_FILE = /\.(?:[ch](?:c|h|pp|xx|\+\+)?|[it]pp|txx|inl|ino|cuh?|mm?)$/i;
const FORTRAN_OR_ASSEMBLY_FILE = /\.(?:f(?:or|\d\d)?|s|asm)$/i;
/** These name a flag, but need no -Werror to be errors in gcc 14 or clang 16. */
const ERROR_BY_DEFAULT = either(
  /^-(?:fpermissive|Wimplicit-(?:function-declaration|int)|Wint-conversion|Wincompatible-(?:function-)?pointer-types)$/,
  /^-W(?:return-mismatch|declaration-missing-parameter-type|(?:c\+\+11-)?narrowing|template-body|changes-meaning)$/,
);

/** `file:1:2: warning: message [-Wflag]`, or with `error[code]:`. */
export const gccRows: Format = {
  name: 'gcc',
  description: 'gcc, clang and clang-tidy',
  rank: 'wide',
  anonymous: true,
  hasNotes: true,
  parser: row({
    // ShellCheck borrows the layout, but fails on a warning.
    detect: text => !text.endsWith(']') || !/\[SC\d+\]$/.test(text),
    label: LABEL,
    rule: takeFlag,
    refine(found, {fatal, severity, code, trace}) {
      if (trace !== undefined) return {...found, severity: 'info', note: 'before'};
      // After a missing header, the rest of the file goes unchecked.
      if (fatal !== undefined && C_FILE.test(String(found.file))) return {...found, unfinished: 'file'};
      if (code === undefined && severity !== 'note') return found;
      const rule = code ?? found.rule;
      const isAboutFinding = severity === 'note' && rule === undefined && !OWN_NOTE.test(String(found.message));
      return withFields(found, {rule, note: isAboutFinding ? 'place' : undefined} as const);
    },
    follow: followLabelledFrame,
  }),
};

/** A warning about the command line, which has no file. */
export const driverRows: Format = {
  name: 'gcc',
  description: 'gcc, clang and clang-tidy',
  anonymous: true,
  parser: sentence({
    pattern:
      /^(?:cc1\w*|<command-line>|[gc][c+][c+]?(?:-\d+)?|clang(?:\+\+)?(?:-\d+)?): (?<severity>warning): (?<message>.*)/,
    refine(found) {
      const {message, marker: rule} = takeFlag(String(found.message));
      return {...found, message, rule};
    },
  }),
};

export default {
  name: 'gcc',
  commands: ['gcc', 'g++', 'cc', 'c++', 'gfortran'],
  recorded: '12.2.0',
  formats: [
    gccRows,
    driverRows,
    {name: 'gcc', parser: fortranBlocks, anonymous: true, description: 'gfortran'},
    {name: 'gcc-json', parser: gccJson, description: 'gcc -fdiagnostics-format=json'},
  ],
  lines: () => ({
    detail: [
      /\S.*: In (?:\w+ ){0,3}(?:function|constructor|destructor|instantiation of|substitution of)\b/,
      /In (?:\w+ ){0,3}(?:function|constructor|destructor) ['‘].*,$/,
      /inlined from ['‘]/,
      /\S.*: At (?:top level|global scope)\b/,
      /(?:In file included )?from \S.*:\d+[:,]$/,
      /\+\+\+ \|\+/,
      /compilation terminated\.$/,
      /(?:cc1\w*|f951): (?:all|some) warnings being treated as errors$/,
      // The steps of -fanalyzer
      /['‘].*['’]: events? \d+(?:-\d+)?$/,
    ],
    crash: [
      /compilation terminated due to /,
      /.*internal compiler error: /,
      /(?:cc1\w*|(?:\S+-)?(?:gcc|g\+\+|cc|c\+\+|gfortran)(?:-\d+)?(?:\.exe)?): (?:fatal )?error: /,
      /f951: (?:Fatal )?Error: /,
    ],
  }),
  stopsEarly: stopsUnderWerror('cc', isCompileError),
  compileErrors: [isCompileError],
  lineEnds: 'cr',
  compiler: true,
  checksLess: /^-(?:w$|Wno-(?!error))/,
} satisfies Tool;

export function isCompileError({file = '', rule}: Issue): boolean {
  return rule === undefined ? C_FILE.test(file) || FORTRAN_OR_ASSEMBLY_FILE.test(file) : ERROR_BY_DEFAULT.test(rule);
}

/** `-Werror=shadow` and `-Werror,-Wshadow` are `-Wshadow`, so that a rule keeps its name under -Werror. */
function takeFlag(text: string): Marked {
  const {message, marker} = /-\w+\)$/.test(text.slice(-40)) ? takeRule(text) : takeBracket(text, FLAG);
  return {
    message,
    marker: marker
      ?.split(',')
      .find(flag => flag !== '-Werror')
      ?.replace('-Werror=', '-W'),
  };
}

/** Below its underline, a frame may have the types of the flagged text, and code to put there. */
function followLabelledFrame(found: Row, lines: readonly string[]): Followed {
  const followed = followFrame(found, lines);
  if (followed.taken === 0 || !C_FILE.test(String(found.file))) return followed;
  const frame = lines.slice(0, followed.taken);
  // With no gutter, code to put in starts within the underline, or just after it.
  const [, carets = '', code = ''] = lines;
  const indent = code.search(/\S/);
  if (isCaretLine(carets) && indent > 0 && indent >= carets.search(/\S/) && indent <= carets.length + 1) {
    return {row: {...followed.row, ...countingOf(found, frame), help: code.trim()}, taken: 3};
  }
  const labels = frame
    .map(line => /^\s+\|[ |]*(.*)|^\s+\+\+\+ \|(\+.*)/.exec(line)?.slice(1).join('') ?? '')
    .filter(label => label !== '' && !isCaretLine(label));
  return {...followed, row: withFields(followed.row, {help: labels.join('\n'), ...countingOf(found, frame)})};
}

/** Since version 11, gcc's column is that of the caret on screen. clang and older versions count bytes. */
function countingOf({column}: Row, frame: readonly string[]): Row {
  const underline = frame.map(line => line.replace(/^ +\| /, '')).find(line => isCaretLine(line) && line.includes('^'));
  if (underline === undefined) return {};
  return underline.indexOf('^') + 1 === Number(column) ? {columns: 'display', tabWidth: 8} : {columns: 'bytes'};
}
