import type {BlockParser} from '../model/format.js';
import type {JsonObject, ParsedIssue} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {object, objects} from '../shapes/json.js';
import {pointerBlock} from '../shapes/pointer-block.js';
import {records} from '../shapes/records.js';

const OWN_FILE = /(?:^|[\\/])(?:\.github[\\/].*|action)\.ya?ml$/;

const blocks = pointerBlock({
  head: /^(?<severity>error|warning|info|help|note)\[(?<rule>[a-z]+(?:-[a-z\d]+)*)\]: (?<message>.*)/,
  severities: {help: 'info'},
  refine(found) {
    const help = String(found.help);
    if (!help.includes('audit confidence') && !OWN_FILE.test(String(found.file))) return undefined;
    return {...found, url: /audit documentation → (\S+)/.exec(help)?.[1]};
  },
});

/** Its first number includes the findings that it has suppressed. Those that it shows are counted after the colon. */
const total: BlockParser = {
  kind: 'block',
  starts: /^\d+ findings?(?: \([^()]*\))?: (?:\d+ unknown, )?\d+ informational, \d+ low, \d+ medium, \d+ high$/,
  continues: () => false,
  read([line = '']) {
    const counts = (line.slice(line.lastIndexOf(':')).match(/\d+/g) ?? []).map(Number);
    return {issues: [], summary: {errors: counts.at(-1), total: counts.reduce((sum, count) => sum + count)}};
  },
};

const json = records({
  has: ['ident', 'determinations', 'locations'],
  severities: {High: 'error', Medium: 'warning', Low: 'info', Informational: 'info', Unknown: 'info'},
  fields: {severity: 'determinations.severity', message: 'desc', rule: 'ident', url: 'url'},
  refine(issue, finding) {
    if (finding.ignored === true) return undefined;
    const shown = objects(finding.locations).filter(({symbolic}) => object(symbolic).kind !== 'Hidden');
    const primary = shown.find(({symbolic}) => object(symbolic).kind === 'Primary') ?? shown[0];
    const {message: help, ...place} = toPlace(primary ?? {});
    return {...issue, ...place, help, related: shown.filter(other => other !== primary).map(toPlace), columns: 'bytes'};
  },
});

export default {
  name: 'zizmor',
  recorded: '1.33.1',
  formats: [
    {name: 'zizmor', parser: blocks, description: 'zizmor'},
    {name: 'zizmor', parser: total, description: 'zizmor'},
    {name: 'zizmor-json', parser: json, description: 'zizmor --format json'},
  ],
  lines: () => ({
    banner: [/INFO (?:audit: )?zizmor: 🌈 (?:zizmor v|completed )/u, /INFO zizmor(?:::\w+)*: skipping [\w-]+: /],
    clean: [/No findings to report\. Good job!/],
    crash: [/fatal: no audit was performed$/],
  }),
  // The status tells the gravest finding.
  findingsExit: [10, 11, 12, 13, 14],
  strict: true,
  columns: 'code-points',
} satisfies Tool;

function toPlace({symbolic, concrete}: JsonObject): ParsedIssue {
  const {key, annotation} = object(symbolic);
  const {Local: local, Remote: remote} = object(key);
  const {start_point: start, end_point: end} = object(object(concrete).location);
  return {
    file: object(local).verbatim_path ?? object(local).given_path ?? object(remote).path,
    line: Number(object(start).row) + 1,
    column: Number(object(start).column) + 1,
    endLine: Number(object(end).row) + 1,
    endColumn: Number(object(end).column) + 1,
    message: annotation,
  };
}
