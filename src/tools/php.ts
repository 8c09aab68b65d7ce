import type {BlockParser} from '../model/format.js';
import type {ParsedIssue} from '../model/parser.js';
import type {ToolRun} from '../model/plan.js';
import type {Tool} from '../model/tool.js';
import {hasFlag} from '../shapes/flags.js';
import {sequence} from '../shapes/regexp.js';
import {commandLine} from '../text/command-words.js';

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
  caps: {
    findSkip,
    wayOut({args = []}) {
      const linters = filesIn(args).map(file => `--linter ${commandLine([commandLine(['php', '-l', file])])}`);
      return `Use PHP 8.3 or later, or start it for each file: lintpipe ${linters.join(' ')}`;
    },
  },
} satisfies Tool;

/** Before version 8.3, `php -l` reads its first file alone. It ends each file with a line that names it. */
function findSkip({args = [], lines}: ToolRun): string | undefined {
  if (!hasFlag(args, '-l', '--syntax-check')) return undefined;
  const files = filesIn(args);
  const checked = lines.flatMap(line => /^(?:No syntax errors detected in|Errors parsing) (.*)/.exec(line)?.[1] ?? []);
  const hasReadFirstAlone = files.length > 1 && checked.length === 1 && checked[0] === files[0];
  return hasReadFirstAlone ? `before version 8.3, php -l reads only its first file, here ${files[0]}.` : undefined;
}

function filesIn(args: readonly string[]): string[] {
  return args.filter(word => /^[^-][^=]*\.(?:php|phtml|inc|module)$/.test(word));
}

function findingOf(text: string): ParsedIssue | undefined {
  const {severity, message = '', file, line} = ROW.exec(text)?.groups ?? {};
  if (file === undefined || IN_LINTER.test(file) || AT_RUN_TIME.test(message)) return undefined;
  return {file, line, severity: severity === 'Deprecated' ? 'warning' : severity, message};
}
