import type {BlockParser} from '../model/format.js';
import type {JsonObject, JsonParser} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {filesOfCycle} from '../shapes/cycle.js';
import {object, objects, string} from '../shapes/json.js';

const HEAD = /^ {2}(?<severity>error|warn|info) (?<rule>[\w@/.-]+): (?<file>[^:→]+?)(?: →(?<to>.*)|(?<=\.\w{1,6})\s*$)/;

/** `  error rule: from → to`. A cycle goes on in indented lines, and `err-long` adds the rule's comment. */
const blocks: BlockParser = {
  kind: 'block',
  starts: HEAD,
  continues: line => /^ {4,6}\S/.test(line),
  read([head = '', ...rest]) {
    const {severity, rule, file, to} = HEAD.exec(head)?.groups ?? {};
    const isStep = (line: string) => line.startsWith('      ');
    const steps = [to ?? '', ...rest.filter(isStep)].map(step => step.replace(/→\s*$/, '').trim());
    const help = rest
      .filter(line => !isStep(line) && line.trim() !== '-')
      .map(line => line.trim())
      .join(' ');
    return {issues: [{file, severity, rule, message: describe(file, steps), help}]};
  },
};

/** `{modules, summary: {violations}}` */
const json: JsonParser = {
  kind: 'json',
  needs: [['summary']],
  lists: ['modules'],
  create: output => ({
    record(value, path) {
      if (path === 'modules')
        return typeof value.source === 'string' && Array.isArray(value.dependencies) && 'valid' in value;
      const {violations, totalCruised, ruleSetUsed} = object(value.summary);
      if (path !== '' || !Array.isArray(violations) || totalCruised === undefined) return false;
      const rules = Object.values(object(ruleSetUsed)).flatMap(objects);
      for (const violation of objects(violations)) {
        const {name: rule, severity} = object(violation.rule);
        const help = rules.find(({name}) => name === rule)?.comment;
        const message = describe(string(violation.from), stepsOf(violation));
        if (severity !== 'ignore') output.issue({file: violation.from, severity, rule, message, help});
      }
      return true;
    },
  }),
};

export default {
  name: 'dependency-cruiser',
  aliases: ['depcruise'],
  commands: ['depcruise', 'dependency-cruise', 'dependency-cruiser'],
  recorded: '18.9.1',
  formats: [
    {name: 'dependency-cruiser', parser: blocks, description: "dependency-cruiser's err and err-long"},
    {name: 'dependency-cruiser-json', parser: json, description: 'depcruise -T json'},
  ],
  lines: () => ({
    clean: [/[✔√] no dependency violations found /],
    summary: [/[x✘✖×] (?<total>\d+) dependency violations \((?<errors>\d+) errors, (?<warnings>\d+) warnings\)/],
    aside: [/[‼⚠]\uFE0F? \d+ known violations ignored\./],
    crash: [/ERROR: Can't open /],
  }),
  // The number of errors
  findingsExit: status => status > 0 && status < 126,
  // A message with a single arrow is about one import, which is in the issue's own file.
  placesIn: ({file, message}) => (message.split(' → ').length > 2 ? filesOfCycle(message, file) : []),
} satisfies Tool;

function describe(from: string | undefined, steps: readonly (string | undefined)[]): string {
  return [from, ...steps].filter(Boolean).join(' → ');
}

function stepsOf({from, to, cycle}: JsonObject): (string | undefined)[] {
  if (Array.isArray(cycle)) return cycle.map(step => string(step) ?? string(object(step).name));
  return to === from ? [] : [string(to)];
}
