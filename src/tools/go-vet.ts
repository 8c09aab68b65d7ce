import path from 'node:path';
import type {JsonObject, JsonParser, ParsedIssue} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {firstMember, isObject, object, objects, string} from '../shapes/json.js';
import {goRows, stopsEarly} from './go.js';
import {goWorkLeft} from './builds/go-packages.js';
import {GO_PROJECT} from './data/source-files.js';

/** `{package: {analyzer: [finding]}}`, with `{error}` in place of the list where an analyzer has failed. */
const json: JsonParser = {
  kind: 'json',
  create: output => ({
    record(value, path) {
      if (path !== '' || !isObject(firstMember(value))) return false;
      const packages = Object.values(value);
      if (!packages.every(isObject)) return false;
      const results = packages.flatMap(analyzers => Object.entries(analyzers));
      const isFindings = (result: unknown) => Array.isArray(result) && 'posn' in object(result[0]);
      if (!results.some(([, result]) => isFindings(result))) return false;
      for (const [rule, result] of results) {
        if (!Array.isArray(result)) output.incomplete(`${rule}: ${String(object(result).error)}`);
        for (const finding of objects(result)) output.issue(toIssue(finding, rule));
      }
      return true;
    },
  }),
};

/** A package or a run with no findings. Any program may print that, so it counts only where the tool is named. */
export const emptyObject: JsonParser = {
  kind: 'json',
  create: () => ({record: (value, path) => path === '' && Object.keys(value).length === 0}),
};

export default {
  name: 'go-vet',
  aliases: ['govet'],
  commands: ['go vet'],
  recorded: '1.26.8',
  formats: [
    goRows,
    {name: 'go-vet-json', parser: json, description: 'go vet -json'},
    {name: 'go-vet-json', parser: emptyObject, onlyNamed: true, description: 'go vet -json'},
  ],
  lines: () => ({crash: [/flag provided but not defined: /]}),
  findingsExit: [1, 2],
  columns: 'bytes',
  lineEnds: 'lf',
  stopsEarly,
  workLeft: goWorkLeft,
  setups: ({has, cwd}) => [
    {
      name: 'vet',
      check: 'go vet',
      target: './...',
      files: GO_PROJECT,
      diffScope: 'project',
      isUsed: has('go.mod'),
      hooks: ['go-vet'],
      covers: [path.join(cwd, 'go.mod')],
    },
  ],
} satisfies Tool;

function toIssue(finding: JsonObject, rule: string): ParsedIssue {
  const place = toPlace(finding);
  const [fix] = objects(finding.suggested_fixes);
  const edits = objects(fix?.edits);
  const isInFile = edits.every(({filename}) => filename === place.file);
  return {
    ...place,
    rule,
    origin: finding,
    help: fix?.message,
    related: objects(finding.related).map(toPlace),
    fix: isInFile ? {edits: edits.map(({start, end, new: text}) => ({range: [start, end], text}))} : undefined,
  };
}

function toPlace({posn, message}: JsonObject): ParsedIssue {
  const [, file, line, column] = /^(.*?)(?::(\d+))?(?::(\d+))?$/.exec(string(posn) ?? '') ?? [];
  return {file, line, column, message};
}
