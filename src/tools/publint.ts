import path from 'node:path';
import type {BlockParser} from '../model/format.js';
import type {ParsedIssue} from '../model/parser.js';
import type {Tool} from '../model/tool.js';

const STEP = /^(?:Packing files with |Unpacking tarball|Linting\.\.\.$)/;
const HEADING = /^(Error|Warning|Suggestion)s:$/;
const ITEM = /^\d+\. (.*)/;
const CLEAN = 'All good!';

/** A numbered list below each severity. Any program could print those, so they count only below publint's banner. */
const report: BlockParser = {
  kind: 'block',
  starts: /^Running publint v\d/,
  continues: (line, earlier) =>
    STEP.test(line) || HEADING.test(line) || line === CLEAN || (ITEM.test(line) && earlier.some(isHeading)),
  read(lines) {
    const issues: ParsedIssue[] = [];
    let severity: string | undefined;
    for (const line of lines) {
      severity = HEADING.exec(line)?.[1] ?? severity;
      const message = ITEM.exec(line)?.[1];
      if (message !== undefined) issues.push({file: 'package.json', severity, message});
    }
    if (lines.includes(CLEAN)) return {issues, summary: {total: 0}};
    return issues.length === 0 ? undefined : {issues};
  },
};

export default {
  name: 'publint',
  recorded: '0.3.25',
  formats: [{name: 'publint', parser: report, description: 'publint'}],
  lines: () => ({crash: [/Unable to read package\.json at /]}),
  // Its operand is the package's folder. The values of its flags are no folders that have a package.json.
  pathsStart: ({args = [], cwd}) => args.filter(word => !word.startsWith('-')).map(word => path.resolve(cwd, word)),
  // A finding is about the whole package: a file that was deleted or built differently causes it too.
  placesIn: () => [undefined],
} satisfies Tool;

function isHeading(line: string): boolean {
  return HEADING.test(line);
}
