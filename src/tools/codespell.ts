import type {Tool} from '../model/tool.js';
import {sentence} from '../shapes/row.js';

/** `file:1: wrong ==> right`, with no line where the file's name is misspelt. */
const rows = sentence({
  detect: text => text.includes(' ==> '),
  pattern: /^(?<file>(?:[a-z]:)?[^:]+)(?::(?<line>\d+))?: (?<message>[\w\xC0-\uD7FF'-]+ ==> \S.*)/i,
});

export default {
  name: 'codespell',
  recorded: '2.4.3',
  formats: [{name: 'codespell', parser: rows, description: 'codespell'}],
  lines: () => ({
    banner: [/Used config files:$/, /\d: \S*(?:\.codespellrc|setup\.cfg|\.toml)$/],
    aside: [/WARNING: (?:Binary file: |Cannot decode file using encoding |Trying next encoding )/],
  }),
  findingsExit: [65],
  syntaxErrors: [],
  setups: ({has}) => [
    {
      check: 'codespell',
      files: ['**/*'],
      isUsed: has('.codespellrc', 'pyproject.toml#[tool.codespell', 'setup.cfg#[codespell]'),
      hooks: ['codespell'],
      switches: ['-w', '--write-changes'],
      drops: ['-w', '--write-changes'],
    },
  ],
} satisfies Tool;
