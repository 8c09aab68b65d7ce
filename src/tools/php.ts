import type {BlockParser} from '../model/format.js';
import type {ParsedIssue} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {sequence} from '../shapes/regexp.js';

/** These are about a linter that is written in PHP, and not about the code that it checks. */
const IN_LINTER = /^phar:|(?:^|[\\/])vendor[\\/]|^\/usr\/(?:share|bin)\//;
const AT_RUN_TIME = /^(?:Uncaught |Allowed memory size |Maximum execution time )/;

const ROW = sequence(
  /^(?:PHP )?(?<severity>(?:Parse|Fatal) error|Warning|Deprecated): {1,2}(?<message>.*)/,
  / in (?<file>.{1,1000}\.(?:php|phtml|inc|module)|Standard input code) on line (?<line>\d+)$/,
);

/** `PHP Parse error:  message in file on line 1` on stderr. On stdout it has no `PHP`, and php.ini may ask for both. */
const rows: BlockParser = {
  kind: 'block',
  starts: / on line \d+$/,
  confirms: line => findingOf(line) !== undefined,
  continues(line, [first = '', ...later]) {
    return later.length === 0 ? line === '' : later.length === 1 && line === first.replace(/^PHP (.*?:) +/, '$1 ');
  },
  read: ([first = '']) => ({issues: [findingOf(first) ?? {}]}),
};

export default {
  name: 'php',
  recorded: '8.2',
  formats: [{name: 'php', parser: rows, description: 'php -l'}],
  lines: () => ({
    clean: [/No syntax errors detected in /],
    aside: [/(?:PHP )?Deprecated: .* in (?:phar:|\/usr\/|.*vendor[\\/]).* on line \d+$/],
    found: [/Errors parsing \S/],
    crash: [/(?:PHP )?(?:Parse|Fatal) error: /, /Could not open input file: /],
  }),
  findingsExit: [255],
  // It stops at a file's first error.
  skippedFile: [({severity}) => severity === 'error'],
} satisfies Tool;

function findingOf(text: string): ParsedIssue | undefined {
  const {severity, message = '', file, line} = ROW.exec(text)?.groups ?? {};
  if (file === undefined || IN_LINTER.test(file) || AT_RUN_TIME.test(message)) return undefined;
  return {file, line, severity: severity === 'Deprecated' ? 'warning' : severity, message};
}
