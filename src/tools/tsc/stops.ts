// tsc checks no type in any file once it has a syntax error, an error in its options or a global one.
// test/tools/tsc-stops.test.js holds these lists against the source of the installed compiler.
import type {EarlyStop} from '../../model/caps.js';
import type {Issue} from '../../model/issue.js';
import type {ReadSource} from '../../model/tool.js';
import {isBuild} from './projects.js';

/** The errors of its scanner and its parser. */
export const PARSE_ERRORS: ReadonlySet<number> = new Set([
  1002, 1003, 1005, 1007, 1010, 1011, 1012, 1034, 1068, 1084, 1109, 1110, 1121, 1124, 1125, 1126, 1127, 1128, 1129,
  1130, 1131, 1132, 1134, 1135, 1136, 1137, 1138, 1139, 1140, 1142, 1144, 1145, 1146, 1160, 1161, 1177, 1178, 1179,
  1180, 1181, 1185, 1198, 1199, 1209, 1228, 1260, 1351, 1352, 1353, 1357, 1359, 1381, 1382, 1385, 1386, 1387, 1388,
  1389, 1390, 1433, 1434, 1435, 1436, 1437, 1438, 1439, 1440, 1441, 1442, 1443, 1453, 1472, 1477, 1478, 1487, 1488,
  1489, 1490, 2427, 2457, 2458, 2657, 2754, 2809, 2819, 6188, 6189, 17002, 17006, 17007, 17008, 17014, 17015, 17021,
  18009, 18016, 18026, 18029, 18030,
]);

/** The errors for syntax that a JavaScript file may not have. In TypeScript, the checker uses some for other faults. */
export const JAVASCRIPT_ERRORS: ReadonlySet<number> = new Set([
  1206, 1486, 8002, 8003, 8004, 8005, 8006, 8008, 8009, 8010, 8011, 8012, 8013, 8016, 8017, 8037, 8038,
]);

/** TypeScript 7 refuses `assert` after an import in its parser. Version 6 did so in its checker. */
const IMPORT_ASSERTION = 2880;

/** The scanner has these for a bad escape. In a regular expression, it finds them only when the checker asks it to. */
const ESCAPE_ERRORS: ReadonlySet<number> = new Set([1125, 1198, 1199, 1487, 1488]);
const MISPLACED_DECORATOR = 1206;
/** The usual errors of its checker. Those about declaration files are left out, as they come beside syntax errors too. */
const TYPE_ERROR = /^TS(?:2[34]\d\d|70[0-4]\d|1804\d)$/;

/** A line up to a position in a regular expression, with no quote before it that could have opened a string. */
const OPEN_REGEXP = /^[^'"`/]*(?:[=(,:[!&|?;{]|\breturn|^)\s*\/(?![*/])(?:[^/\\]|\\.)*\\?$/;
const TYPESCRIPT_FILE = /\.[cm]?tsx?$/;
/** The checker refuses these names, with the codes that the parser has for a word that is no name at all. */
const BUILT_IN_TYPE_AS_NAME =
  / name cannot be '(?:any|unknown|never|number|bigint|boolean|string|symbol|object|undefined)'/;
const LINE_END = /\r\n|[\n\r\u2028\u2029]/g;
/** From the start of a JSDoc comment into one of its tags. The end of a glob in a string is no such start. */
const OPEN_JSDOC = /^[\s(,=[{]?\/\*\*(?=[\s@])[^]*@[a-z]/;
/** TypeScript 7 turns a typedef into a declaration, and so stops where its name is bad. */
const TYPEDEF_NAME = /^@typedef\s*(?:\{[^]*\})?[^{}]*$/;

export function stopsChecking(issue: Issue, readSource?: ReadSource): boolean {
  const {file, message} = issue;
  const code = codeOf(issue);
  if (code === undefined) return false;
  // A config need not be called tsconfig.json, and an imported JSON file can only have syntax errors.
  if (file === undefined || file.endsWith('.json')) return true;
  if (code === IMPORT_ASSERTION) return !isInJsDoc(issue, readSource);
  if (ESCAPE_ERRORS.has(code) && isInRegExp(issue, readSource)) return false;
  if (code === MISPLACED_DECORATOR && mayBeOnParameter(issue, readSource)) return false;
  if (JAVASCRIPT_ERRORS.has(code)) return !TYPESCRIPT_FILE.test(file);
  return PARSE_ERRORS.has(code) && !BUILT_IN_TYPE_AS_NAME.test(message) && !isInJsDoc(issue, readSource);
}

/**
 * A decorator on a parameter in JavaScript stops TypeScript 5 and 6. Version 7 leaves it to the checker, if it checks that
 * file. The error reads the same, so only a type error shows that the checker has run.
 */
export const stopsEarly: EarlyStop = {
  after: isDecoratorInJavaScript,
  showsLaterPass: ({rule = ''}) => TYPE_ERROR.test(rule),
  gap({args, stop, hasLaterPass}) {
    if (hasLaterPass && args && !isBuild(args)) return undefined;
    return {
      problem: `tsc may have checked no types, because of the decorator in ${stop.file ?? ''} (TS1206).`,
      wayOut: 'Remove it, or set this in the compilerOptions of your tsconfig: "experimentalDecorators": true',
    };
  },
};

function isDecoratorInJavaScript({rule, file = ''}: Issue): boolean {
  return rule === 'TS1206' && !TYPESCRIPT_FILE.test(file);
}

/** The codes from 1000 to 1999 are about syntax, also those that only the checker finds. */
export function isSyntaxError(issue: Issue, readSource?: ReadSource): boolean {
  return /^TS(?:1\d{3}|1700[28]|1701[45]|2657)$/.test(issue.rule ?? '') && !isInJsDoc(issue, readSource);
}

function codeOf({rule = ''}: Issue): number | undefined {
  return /^TS\d+$/.test(rule) ? Number(rule.slice(2)) : undefined;
}

/** The parser's errors in a JSDoc comment are reported with the type errors. Without the source, none is taken for one. */
function isInJsDoc(issue: Issue, readSource: ReadSource | undefined): boolean {
  const position = TYPESCRIPT_FILE.test(issue.file ?? '') ? undefined : positionOf(issue, readSource);
  if (!position) return false;
  const {source, offset} = position;
  const start = source.lastIndexOf('/**', offset);
  if (start === -1 || source.indexOf('*/', start + 2) < offset) return false;
  // A missing name is reported on the brace before it, so that character counts too.
  const opening = source.slice(Math.max(start - 1, 0), offset + 1);
  return OPEN_JSDOC.test(opening) && !TYPEDEF_NAME.test(opening.slice(opening.lastIndexOf('@')));
}

function isInRegExp(issue: Issue, readSource: ReadSource | undefined): boolean {
  const position = positionOf(issue, readSource);
  if (!position) return false;
  const {source, offset, lineStart} = position;
  const above = source.slice(0, lineStart);
  const mayBeInString = above.split('`').length % 2 === 0 || /\\\r?\n$/.test(above.slice(-3));
  return !mayBeInString && OPEN_REGEXP.test(source.slice(lineStart, offset));
}

function mayBeOnParameter(issue: Issue, readSource: ReadSource | undefined): boolean {
  const position = positionOf(issue, readSource);
  return position !== undefined && /[(,]$/.test(position.source.slice(0, position.offset).trimEnd().slice(-1));
}

function positionOf({file, line, column}: Issue, readSource: ReadSource | undefined) {
  const source = file === undefined ? undefined : readSource?.(file);
  if (source === undefined || line === undefined || column === undefined) return undefined;
  const lineStart = startOfLine(source, line);
  return {source, lineStart, offset: lineStart + column - 1};
}

function startOfLine(source: string, line: number): number {
  if (line === 1) return 0;
  let current = 1;
  for (const end of source.matchAll(LINE_END)) if (++current === line) return end.index + end[0].length;
  return Infinity;
}
