import type {Tool} from '../model/tool.js';
import {sentence} from '../shapes/row.js';
import {caps, stopsEarly} from './cspell/caps.js';

/** `file:1:2 - Unknown word (word) fix: (other)`. Options add the line of source, and suggestions. */
const rows = sentence({
  detect: text => text.includes(' word ('),
  pattern: /^(?<file>\S.*?):(?<line>\d+):(?<column>\d+) +- (?<message>[A-Z][a-z]+ word \([^()]*\))(?<rest>.*)/,
  refine: (found, {rest = ''}) => ({...found, help: /^ *(fix: \([^)]*\)|Suggestions: \[[^\]]*\])/.exec(rest)?.[1]}),
  follow(found, [next = '']) {
    return /^\s+Suggestions: \[/.test(next) ? {row: {...found, help: next.trim()}, taken: 1} : {row: found, taken: 0};
  },
});

export default {
  name: 'cspell',
  commands: ['cspell', 'cspell-cli'],
  recorded: '10.7.0',
  formats: [{name: 'cspell', parser: rows, rank: 'marked', description: 'CSpell'}],
  lines: () => ({
    banner: [/\d+\/\d+ \S.* (?:[\d.]+ms|cached|skipped|-)(?: X)?$/],
    summary: [/CSpell: Files checked: [1-9][^:]*(?:: \d+)?, Issues found: (?<total>\d+) in \d+ files?\.?$/],
    crash: [/CSpell: Files checked: .* with \d+ errors?\.$/, /Configuration Error: /, /No files found to check\.$/],
  }),
  caps,
  stopsEarly,
  setups: ({has}) => [
    {
      check: 'cspell --no-progress --no-must-find-files {files}',
      files: ['**/*'],
      isUsed: has('{,.}c{s,S}pell.{json,jsonc,yaml,yml}', '{,.}cspell.config.*'),
      hooks: ['cspell'],
      verbs: ['lint'],
      switches: [
        '--dot',
        '--gitignore',
        '--relative',
        '--show-context',
        '--show-suggestions',
        '-u',
        '--unique',
        '--fail-fast',
      ],
      drops: ['-u', '--unique', '--fail-fast'],
    },
  ],
} satisfies Tool;
