import type {Tool} from '../model/tool.js';
import {hunks} from '../shapes/hunks.js';
import {sentence} from '../shapes/row.js';
import {goRows} from './go.js';

const message = 'File would be reformatted';

const names = sentence({pattern: /^(?<file>(?:[A-Za-z]:)?[^\s:][^:]*\.go|<standard input>)$/, defaults: {message}});

const diff = hunks({head: /^diff (?:-u )?(?<file>.+?\.go)\.orig /, message, writesLf: true});

/** With `-w`, its list and its diff tell what it has put right. */
const listsRewritten = (args: readonly string[]) => args.some(word => /^--?w(?:=true)?$/.test(word));

export default {
  name: 'gofmt',
  commands: ['gofmt', 'gofumpt', 'goimports'],
  recorded: '1.26.8',
  formats: [
    goRows,
    {
      name: 'gofmt',
      parser: names,
      onlyNamed: true,
      listsRewritten,
      description: 'gofmt -l, where the command or --from names it',
    },
    {name: 'gofmt', parser: diff, listsRewritten, description: 'gofmt -d'},
  ],
  syntaxErrors: [],
  columns: 'bytes',
  setups: ({has}) => [
    {
      check: 'gofmt -l {files}',
      fix: 'gofmt -w {files}',
      files: ['**/*.go', '!**/{testdata,vendor}/**'],
      formats: 'code',
      isUsed: has('go.mod'),
      hooks: ['go-fmt'],
      switches: ['-s', '-d', '-e'],
      drops: ['-d'],
    },
  ],
} satisfies Tool;
