import type {Tool} from '../model/tool.js';
import {hasFlag} from '../shapes/flags.js';
import {hunks} from '../shapes/hunks.js';
import {sentence} from '../shapes/row.js';
import {origDiff} from './diff.js';

const message = 'File would be reformatted';

const diff = hunks({head: /^diff (?:-u )?(?<file>.+?\.(?:[a-z]{0,2}sh|bats))\.orig /, message, writesLf: true});

/** A script needs no extension, but a name with a space does, or any sentence would pass for one. */
const names = sentence({
  pattern: /^(?<file>(?:[A-Za-z]:)?(?:[^\s:]+|[^\s:][^:]*\.(?:[a-z]{0,2}sh|bats))|<standard input>)$/,
  defaults: {message},
});

const unparsed = sentence({
  pattern: /^(?<file>(?:[A-Za-z]:)?[^:]+):(?<line>\d+):(?<column>\d+): (?<message>.*)/,
});

const writes = (args: readonly string[]) => hasFlag(args, '-w', '--write');

export default {
  name: 'shfmt',
  recorded: '3.13.1',
  formats: [
    {name: 'shfmt', parser: diff, description: 'shfmt -d'},
    origDiff,
    {name: 'shfmt', parser: unparsed, onlyNamed: true, description: 'shfmt, where the command or --from names it'},
    {
      name: 'shfmt',
      parser: names,
      onlyNamed: true,
      listsRewritten: writes,
      description: 'shfmt -l, where the command or --from names it',
    },
  ],
  // All that it reports besides a file's layout is a syntax error.
  skippedFile: [issue => issue.message !== message],
  columns: 'bytes',
} satisfies Tool;
