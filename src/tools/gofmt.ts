import type {Tool} from '../model/tool.js';
import {hunks} from '../shapes/hunks.js';
import {sentence} from '../shapes/row.js';
import {goRows} from './go.js';

const message = 'File would be reformatted';

const names = sentence({pattern: /^(?<file>(?:[A-Za-z]:)?[^\s:][^:]*\.go|<standard input>)$/, defaults: {message}});

const diff = hunks({head: /^diff (?:-u )?(?<file>.+?\.go)\.orig /, message});

export default {
  name: 'gofmt',
  commands: ['gofmt', 'gofumpt', 'goimports'],
  recorded: '1.26.8',
  formats: [
    goRows,
    {name: 'gofmt', parser: names, onlyNamed: true, description: 'gofmt -l, where the command or --from names it'},
    {name: 'gofmt', parser: diff, description: 'gofmt -d'},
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
