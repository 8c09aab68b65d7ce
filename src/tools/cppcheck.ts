import type {BlockParser} from '../model/format.js';
import type {ParsedIssue, Row} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {elements} from '../shapes/elements.js';
import {flagNumber} from '../shapes/flags.js';
import {isCaretLine} from '../shapes/follow.js';
import {locate} from '../shapes/locate.js';
import {sequence} from '../shapes/regexp.js';
import {caps} from './cppcheck/skips.js';
import {C_FILE} from './gcc.js';

const SEVERITIES: Readonly<Record<string, string>> = {performance: 'warning', portability: 'warning', debug: 'info'};
/** The compilers' rules all have a dash. Of its own, only those of its add-ons do. `SC2086` is ShellCheck's. */
const LABEL = sequence(
  /^(?:(error|warning)(?=: .* \[(?!SC\d)(?:[A-Za-z]\w+|misra-[\w.-]+)\]$)|(style|performance|portability|information))/,
  /: (.*) \[([\w.-]+)\]$/,
);
/** Statistics, which it prints on a clean run too. */
const NO_FINDING = /^(?:checkersReport|logChecker)$/;

/** gcc's layout, but the notes are only the steps that lead to the finding. Each row has a frame of two lines. */
const blocks: BlockParser = {
  kind: 'block',
  starts: /: (?:error|warning|style|performance|portability|information): /,
  confirms: line => line.endsWith(']') && findingOf(line) !== undefined,
  continues(line, earlier) {
    const mayBeSource = /:\d+:\d+: [a-z]+: /.test(earlier.at(-1) ?? '') && findingOf(line) === undefined;
    return mayBeSource || isCaretLine(line) || noteOf(line) !== undefined;
  },
  read(lines) {
    const finding = findingOf(lines[0] ?? '');
    const after = (row: number) => row + (isCaretLine(lines[row + 2] ?? '') ? 3 : 1);
    const related: Row[] = [];
    let taken = after(0);
    for (let note; (note = noteOf(lines[taken] ?? '')); taken = after(taken)) related.push(note);
    return {issues: finding && !NO_FINDING.test(String(finding.rule)) ? [{...finding, related}] : [], taken};
  },
};

const xml = elements({
  roots: ['results'],
  severities: SEVERITIES,
  findings: {
    error({attributes: {id = '', severity, msg, verbose, file, line}}, inner) {
      if (NO_FINDING.test(id)) return undefined;
      // The finding's own place comes first, and the steps that lead to it follow from last to first.
      const [own = {file, line}, ...steps] = inner
        .filter(({name}) => name === 'location')
        .map(({attributes}) => attributes);
      const related = steps.toReversed().map(step => ({...step, message: step.info}));
      const help = verbose === msg ? undefined : verbose?.replaceAll(String.raw`\012`, '\n');
      return {file: own.file, line: own.line, column: own.column, severity, message: msg, rule: id, help, related};
    },
  },
});

export default {
  name: 'cppcheck',
  recorded: '2.22.0',
  formats: [
    {name: 'cppcheck', parser: blocks, description: 'Cppcheck'},
    {name: 'cppcheck-xml', parser: xml, description: 'cppcheck --xml'},
  ],
  lines: () => ({
    banner: [
      /Checking \S.*\.(?:[ch](?:c|h|pp|xx)?|ino)(?: |: \S.*)\.\.\.$/,
      /\d+\/\d+ files checked \d+% done$/,
      /(?:Defines|Undefines|Includes):(?:$|\w| -[UI])|Platform:\w+$/,
    ],
    crash: [/cppcheck: (?:error: |Failed to )/, /Bailing out from (?:checking|analysis)/],
  }),
  // --error-exitcode sets it.
  findingsExit: status => status < 126,
  syntaxErrors: [{rule: /^(?:syntaxError|unknownMacro|preprocessorErrorDirective|internalAstError)$/}],
  skippedFile: [{rule: /^(?:syntaxError|unknownMacro|internalAstError|internalError|cppcheckError|cppcheckLimit)$/}],
  caps,
  warningLimit: ({args}) => (flagNumber(args, '--error-exitcode') ? 'any' : undefined),
  columns: 'bytes',
} satisfies Tool;

function findingOf(text: string): ParsedIssue | undefined {
  const at = locate(text);
  if (at?.column === undefined || !(at.file === 'nofile' || C_FILE.test(at.file))) return undefined;
  const [, shared, severity = shared, message, rule] = LABEL.exec(at.rest) ?? [];
  if (severity === undefined) return undefined;
  const file = at.file === 'nofile' ? undefined : at.file;
  return {file, line: at.line, column: at.column, severity: SEVERITIES[severity] ?? severity, message, rule};
}

function noteOf(text: string): Row | undefined {
  const at = locate(text);
  return at?.rest.startsWith('note: ')
    ? {file: at.file, line: at.line, column: at.column, message: at.rest.slice(6)}
    : undefined;
}
