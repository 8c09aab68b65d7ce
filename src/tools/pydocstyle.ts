import type {BlockParser} from '../model/format.js';
import type {Tool} from '../model/tool.js';

const PLACE =
  /^(?<file>(?:[a-z]:)?[^:]+):(?<line>\d+) (?<where>at module level|in (?:public|private) [a-z ]+ `[^`]*`):$/i;
const FINDING = /^\s+(?<rule>D\d{3}): (?<message>.*)/;
/** What --explain and --source add. */
const MORE = /^(?:$| {8}| *\d+:(?: |$))/;

/** `file:1 in public function `f`:`, and the code and message below it. */
const blocks: BlockParser = {
  kind: 'block',
  starts: PLACE,
  continues: (line, earlier) => (earlier.length === 1 ? FINDING : MORE).test(line),
  read([first = '', second = '', ...more]) {
    const {file, line, where = ''} = PLACE.exec(first)?.groups ?? {};
    const finding = FINDING.exec(second)?.groups;
    const explanation = more.filter(text => /^ {8}(?!\.\.\.$)/.test(text)).map(text => text.slice(8));
    return finding && {issues: [{file, line, ...finding, help: [where, ...explanation].join('\n')}]};
  },
};

export default {
  name: 'pydocstyle',
  recorded: '6.3.0',
  formats: [{name: 'pydocstyle', parser: blocks, description: 'pydocstyle'}],
  lines: () => ({crash: [/WARNING: Error in file /]}),
} satisfies Tool;
