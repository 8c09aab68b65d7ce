import type {BlockParser} from '../model/format.js';
import type {JsonObject, JsonParser, ParsedIssue} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {filesOfCycle} from '../shapes/cycle.js';
import {withoutFlags} from '../shapes/flags.js';
import {leading} from '../shapes/follow.js';
import {isObject, objects, string} from '../shapes/json.js';
import {commandLine} from '../text/command-words.js';

/** The title of each kind of issue, by its name in JSON and in the config. */
const TITLES: Readonly<Record<string, string>> = {
  files: 'Unused files',
  subpaths: 'Unused subpaths',
  dependencies: 'Unused dependencies',
  devDependencies: 'Unused devDependencies',
  optionalPeerDependencies: 'Referenced optional peerDependencies',
  unlisted: 'Unlisted dependencies',
  binaries: 'Unlisted binaries',
  unresolved: 'Unresolved imports',
  exports: 'Unused exports',
  nsExports: 'Exports in used namespace',
  types: 'Unused exported types',
  nsTypes: 'Exported types in used namespace',
  enumMembers: 'Unused exported enum members',
  classMembers: 'Unused exported class members',
  namespaceMembers: 'Unused exported namespace members',
  duplicates: 'Duplicate exports',
  catalog: 'Unused catalog entries',
  catalogReferences: 'Unresolved catalog references',
  cycles: 'Circular dependencies',
};
const HEADING = /^((?:Un[ulr]|Referenced |Export|Duplicate |Circular |Configuration |Tag )[a-zA-Z ]+) \((\d+)\)\s*$/;
const PLACE = /^(?<file>.*\.\w+|\S+)(?::(?<line>\d+)(?::(?<column>\d+))?)$|^(?<bare>[^:]*\.\w+|\S+)$/;

/** A title with a count, then that many rows: `name  kind  file:1:2`. */
const tables: BlockParser = {
  kind: 'block',
  starts: HEADING,
  continues(line, [heading = '', ...rows]) {
    return /^\S/.test(line) && !HEADING.test(line) && rows.length < Number(HEADING.exec(heading)?.[2]);
  },
  read([heading = '', ...rows]) {
    const [, title = '', total] = HEADING.exec(heading) ?? [];
    if (title.endsWith(' hints'))
      return {issues: [], taken: 1 + leading(rows, row => / {2}|^Unused tag in /.test(row)).length};
    const kind = Object.keys(TITLES).find(name => TITLES[name] === title);
    if (kind === undefined) return undefined;
    const read = leading(rows, row => readRow(kind, row) !== undefined);
    const issues = read.filter(row => !row.trimEnd().endsWith('(removed)')).flatMap(row => readRow(kind, row) ?? []);
    return {issues, taken: 1 + read.length, summary: {total: Number(total) - read.length + issues.length}};
  },
};

/** `{issues: [{file, exports: [{name, line, col}], …}]}`. Before version 6, unused files are a list of their own. */
const json: JsonParser = {
  kind: 'json',
  needs: [['issues']],
  itemsNeed: ['file'],
  lists: ['issues'],
  create: output => ({
    record(value, path) {
      const {file, files = [], issues} = value;
      if (path === '') {
        const isOwn = Object.keys(value).every(key => key === 'files' || key === 'issues' || key === 'suppressed');
        if (!isOwn || !Array.isArray(issues) || issues.length > 0 || !Array.isArray(files)) return false;
        if (!files.every(name => typeof name === 'string')) return false;
        for (const name of files) output.issue({file: name, ...describe('files')});
        return true;
      }
      const kinds = Object.keys(value).filter(key => key !== 'file' && key !== 'owners');
      const isOwn =
        kinds.some(kind => Object.hasOwn(TITLES, kind)) && kinds.every(kind => typeof value[kind] === 'object');
      if (path !== 'issues' || typeof file !== 'string' || !isOwn) return false;
      for (const kind of kinds) for (const issue of readList(kind, value[kind])) output.issue({file, ...issue});
      return true;
    },
  }),
};

export default {
  name: 'knip',
  commands: ['knip', 'knip-bun'],
  recorded: '6.56.0',
  formats: [
    {name: 'knip', parser: tables, description: "Knip's default"},
    {name: 'knip-json', parser: json, description: 'knip --reporter json'},
  ],
  lines: () => ({
    clean: [/✂\uFE0F? +Excellent, Knip found no issues\.$/],
    banner: [/\(\d+ suppressed\)$/],
    cut: [/…\d+ more items$/],
    crash: [/Run `knip --help` or visit /],
  }),
  caps: {
    wayOut: ({args = []}) => `Run: lintpipe -- ${commandLine(['knip', ...withoutFlags(args, '--max-show-issues')])}`,
  },
  placesIn: ({file, rule, message}) =>
    rule === 'cycles' ? filesOfCycle(message.slice(message.indexOf(': ') + 2), file) : [],
  setups: ({has}) => [
    {
      check: 'knip --reporter json',
      files: ['**/*'],
      diffScope: 'project',
      isUsed: has('{,.}knip.{json,jsonc,js,ts}', 'knip.config.*'),
      drops: ['--max-show-issues'],
    },
  ],
} satisfies Tool;

function readRow(kind: string, row: string): ParsedIssue | undefined {
  const cells = row
    .trimEnd()
    .split(/ {2,}/)
    .filter(cell => cell !== '(removed)');
  const place = cells.pop() ?? '';
  const {bare, file = bare, line, column} = PLACE.exec(place)?.groups ?? {};
  if (file === undefined || (cells.length === 0) !== (kind === 'files')) return undefined;
  // It cuts the start off a path that is too long for the table.
  if (file.startsWith('…')) return describe(kind, `${cells[0] ?? ''} in ${place}`.trim());
  const name = kind.endsWith('Members') ? cells.slice(0, 2).reverse().join('.') : cells[0];
  return {file, line, column, ...describe(kind, name)};
}

/** Duplicates are lists within the list, and members were once listed by their owner. */
function readList(kind: string, list: unknown, owner?: string): ParsedIssue[] {
  if (isObject(list)) return Object.entries(list).flatMap(([name, members]) => readList(kind, members, name));
  return (Array.isArray(list) ? list : []).map((item: unknown) => {
    const symbols = objects([item].flat());
    const nameOf = ({namespace = owner, name}: JsonObject) =>
      [namespace, name].flatMap(part => string(part) ?? []).join('.');
    const name = kind === 'files' ? undefined : symbols.map(nameOf).join(kind === 'cycles' ? ' → ' : '|');
    return {line: symbols[0]?.line, column: symbols[0]?.col, origin: symbols[0], ...describe(kind, name)};
  });
}

/** Its output does not tell the kinds that a config turns into warnings. */
function describe(kind: string, name?: string): ParsedIssue {
  const title = (TITLES[kind] ?? kind).replace(/ies$/, 'y').replace(/s$/, '');
  return {severity: 'error', message: name ? `${title}: ${name}` : title, rule: kind};
}
