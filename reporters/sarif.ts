import {createRequire} from 'node:module';
import {gzipSync} from 'node:zlib';
import {type Edit, type Issue, NO_RULE} from '../src/model/issue.js';
import type {Reporter} from '../src/model/reporter.js';
import {linkOf, messageOf, type Span, spanOf} from '../src/text/fields.js';
import {jsonItems, toStrictJson} from './shared/json-list.js';
import {repositoryPaths} from './shared/repository-path.js';
import {ruleLink} from './shared/rule-link.js';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
const LEVELS = {error: 'error', warning: 'warning', info: 'note'};
const MAX_RESULTS = 25_000;
const MAX_GZIPPED = 10_000_000;

interface Rule {
  readonly index: number;
  readonly help: string;
  url: string | undefined;
}

// The tool and its rules come last, so that the results can stream.
export default {
  document: true,
  create(context) {
    const pathOf = repositoryPaths(context, 'sarif');
    const items = jsonItems();
    const rules = new Map<string, Rule>();
    const gzipped = new GzipMeter();
    let results = 0;
    return {
      start: () => `{"$schema":"${SCHEMA}","version":"2.1.0","runs":[{"columnKind":"utf16CodeUnits","results":[`,
      file({file, issues}) {
        // GitHub shows only results that have a location, so one with no file gets the stand-in.
        const artifactLocation = {uri: toUri(pathOf(file))};
        const text = items(issues.map(issue => {
          const ruleId = issue.rule ?? NO_RULE;
          const rule = rules.get(ruleId) ?? {index: rules.size, help: ruleLink(issue) ?? ruleId, url: undefined};
          if (issue.rule !== undefined) rule.url ??= linkOf(issue);
          rules.set(ruleId, rule);
          return {
            ruleId,
            ruleIndex: rule.index,
            level: LEVELS[issue.severity],
            message: {text: messageOf(issue)},
            locations: [{physicalLocation: {artifactLocation, region: toRegion(spanOf(issue))}}],
            fixes: file === undefined ? undefined : toFixes(issue, artifactLocation),
            properties: issue.tool === undefined ? undefined : {tool: issue.tool},
          };
        }));
        results += issues.length;
        if (results <= MAX_RESULTS) gzipped.add(text);
        return text;
      },
      end() {
        const advice = 'Narrow it with --quiet, --exclude or --baseline.';
        if (results > MAX_RESULTS) context.notice(`sarif: the report has ${results.toLocaleString('en-US')} results, and GitHub code scanning refuses more than 25,000. ${advice}`);
        else if (gzipped.exceeds(MAX_GZIPPED)) context.notice(`sarif: the report is over 10 MB when gzipped, which GitHub code scanning refuses. ${advice}`);
        return `\n],"tool":{"driver":${toStrictJson(driver(rules))}}}]}\n`;
      },
    };
  },
} satisfies Reporter;

// Never named after the linter: GitHub closes an alert only when the same tool no longer reports it, and a clean run names no linter.
function driver(rules: ReadonlyMap<string, Rule>): object {
  const {version} = createRequire(import.meta.url)('#package') as {version: string};
  return {
    name: 'lintpipe',
    version,
    rules: [...rules].map(([id, {help, url}]) => ({id, shortDescription: {text: id}, fullDescription: {text: id}, help: {text: help}, helpUri: url})),
  };
}

function toUri(path: string): string {
  const encoded = path.toWellFormed().split('/').map(encodeURIComponent).join('/');
  if (/^[a-z]:\//i.test(path)) return `file:///${encoded.replace('%3A', ':')}`;
  if (path.startsWith('//')) return `file:${encoded}`;
  return path.startsWith('/') ? `file://${encoded}` : encoded;
}

function toRegion({line, column, endLine, endColumn}: Span): object | undefined {
  return line === undefined ? undefined : {startLine: line, startColumn: column, endLine, endColumn};
}

function toFixes({fix}: Issue, artifactLocation: object): object[] | undefined {
  if (!fix) return undefined;
  const replacements = ('edits' in fix ? fix.edits : [fix]).map(edit => ({deletedRegion: deletedRegion(edit), insertedContent: {text: edit.text}}));
  return replacements.every(replacement => replacement.deletedRegion) ? [{artifactChanges: [{artifactLocation, replacements}]}] : undefined;
}

function deletedRegion(edit: Edit): object | undefined {
  if (!('range' in edit)) return spanOf(edit).endColumn === undefined ? undefined : toRegion(edit);
  const [start, end] = edit.range;
  // ESLint removes a byte-order mark from offset -1, which SARIF cannot say.
  return start < 0 ? undefined : {charOffset: start, charLength: end - start};
}

/** Measures in pieces, so that memory stays flat and a small report is never compressed at all. */
class GzipMeter {
  #pending = '';
  #size = 0;

  add(text: string): void {
    this.#pending += text;
    if (this.#pending.length > 3_000_000) this.#measure();
  }

  exceeds(limit: number): boolean {
    if (this.#size > 0) this.#measure();
    return this.#size > limit;
  }

  #measure(): void {
    this.#size += gzipSync(this.#pending).length;
    this.#pending = '';
  }
}
