import type {BlockParser} from '../model/format.js';
import type {Row} from '../model/parser.js';
import type {BuildRun} from '../model/build.js';
import type {Gap} from '../model/plan.js';
import type {Tool} from '../model/tool.js';
import {withoutFlags} from '../shapes/flags.js';
import {locate} from '../shapes/locate.js';
import {takeBracket} from '../shapes/markers.js';
import {commandLine} from '../text/command-words.js';
import {underLintpipe} from './builds/words.js';

const HEAD = /^[✘X▲▶] \[(ERROR|WARNING|INFO)\] (.*)/;
const PLACE = /^ {4}(?<file>\S.*):(?<line>\d+):(?<column>\d+):$/;
const LINK_ERROR = /^(?:No matching export in |Ambiguous import |Detected cycle while resolving )/;
const MISSING_PACKAGE = /^Could not resolve "([^./"][^"]*)"/;
const FRAME = /^ {6,}(?:\d+ )?[│╵|]/;
/** How the rows of other tools start, which have the indent of a note. */
const OTHER_ROW = /^ {2}(?:[x!×⚠✖] |(?:error|warn|info) |\S+:\d+:\d+\s*$)/;

/** `✘ [ERROR] message [id]`, an indented place with a frame, and notes that may have places of their own. */
const blocks: BlockParser = {
  kind: 'block',
  starts: HEAD,
  continues(line, earlier) {
    if (earlier.length > 2 && earlier.slice(-2).every(other => other.trim() === '')) return false;
    if (line.trim() === '' || FRAME.test(line) || PLACE.test(line.trimEnd())) return true;
    return line.startsWith('  ') && !OTHER_ROW.test(line) && !locate(line);
  },
  read([head = '', ...body]) {
    const [, severity, text = ''] = HEAD.exec(head) ?? [];
    const parts: Row[] = [{}];
    for (const line of body.map(given => given.trimEnd()).filter(given => given !== '' && !FRAME.test(given))) {
      const place = PLACE.exec(line)?.groups;
      if (place) parts.push({...parts.pop(), ...place, column: Number(place.column) + 1});
      else parts.push({message: line.trim()});
    }
    const [own = {}, ...notes] = parts;
    // An error about no file is a bad flag or entry point.
    if (own.file === undefined && severity === 'ERROR') return undefined;
    const help = notes
      .filter(({file}) => file === undefined)
      .map(({message}) => message)
      .join('\n');
    return {
      issues: [{...own, severity, ...readTitle(text.trimEnd(), own), help, related: notes.filter(({file}) => file)}],
    };
  },
};

export default {
  name: 'esbuild',
  recorded: '0.28.2',
  formats: [{name: 'esbuild', parser: blocks, anonymous: true, description: "esbuild, and Angular's builder"}],
  caps: {
    wayOut({args = []}) {
      const words = ['esbuild', ...withoutFlags(args, '--log-limit'), '--log-limit=0'];
      return `Run: lintpipe -- ${commandLine(words)}`;
    },
  },
  // An error with a rule is a warning that --log-override has raised.
  compileErrors: [({tool, rule}) => tool === 'esbuild' && rule === undefined],
  lineEnds: 'ecmascript',
  lines: () => ({
    banner: [
      /⚡\uFE0F? ?Done in \d+ms$/,
      /\S.*\.\w+ +[\d.]+[kmg]?b(?: +⚠\uFE0F?)?$/,
      /\.\.\.and \d+ more output files?\.\.\.$/,
    ],
    summary: [
      /(?:\d+ warnings? and )?\d+ errors?$|\d+ warnings?$/,
      /(?:(?:all |\d+ of )?(?<warnings>\d+) warnings?(?: and )?)?(?:(?:all |\d+ of )?(?<errors>\d+) errors?)? shown \(disable /,
    ],
    cut: [
      /(?:.* and )?\d+ of \d+ (?<error>error)s? shown \(disable /,
      /\d+ of \d+ (?<warning>warning)s?(?: and .*)? shown \(disable /,
    ],
    crash: [/[✘X] \[ERROR\] Invalid (?:\w+ )?(?:flag|value|option)/],
  }),
  columns: 'bytes',
  workLeft,
} satisfies Tool;

/** Angular's compiler runs as a plugin, and puts its own code first. Other programs borrow the layout for remarks. */
function readTitle(text: string, {file}: Row): Row {
  const {message, marker} = takeBracket(text, /^(?:plugin \S+|[a-z][a-z\d-]+)$/);
  if (marker !== 'plugin angular-compiler') {
    return {message, rule: marker?.replace(/^plugin /, ''), tool: file === undefined ? undefined : 'esbuild'};
  }
  const [, rule, rest = message] = /^((?:TS|NG)\d+): (.*)/.exec(message) ?? [];
  return {message: rest, rule, tool: 'ngc'};
}

/** A bundle's files are read first, and only if that goes well are the imports matched with the exports. */
function workLeft({program = 'esbuild', args, errors}: BuildRun): Gap | undefined {
  const bundles = args?.includes('--bundle') ?? true;
  const hasStopped = errors.some(({tool, message}) => tool === 'esbuild' && !LINK_ERROR.test(message));
  if (!bundles || !hasStopped) return undefined;
  const packages = new Set(errors.flatMap(({message}) => MISSING_PACKAGE.exec(message)?.[1] ?? []));
  const externals = Array.from(packages, name => `--external:${name}`);
  const command = underLintpipe([program, ...(args ?? ['--bundle', '<entry point>']), ...externals]);
  return {
    problem: 'the imports may not have been checked, because esbuild could not read or resolve every file.',
    wayOut:
      packages.size > 0
        ? `Install what is missing, or keep it out of the bundle: ${command}`
        : `Fix those errors, then run: ${command}`,
  };
}
