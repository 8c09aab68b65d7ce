import type {Format} from '../model/format.js';
import type {Row} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {followFrame} from '../shapes/follow.js';
import {row} from '../shapes/row.js';

/** `file:1:2: F401 message`. The code's letter is no severity: any finding fails. */
export const flake8Rows: Format = {
  name: 'flake8',
  description: 'flake8, and ruff\'s concise format',
  rank: 'wide',
  anonymous: true,
  parser: row({
    label: /^(?<rule>[A-Z]{1,6}\d{3,4}(?= )|invalid-syntax(?=:)):? (?:\[\*\] )?/,
    refine: withoutCell,
    follow: followFrame,
  }),
};

export default {
  name: 'flake8',
  fileType: '.py',
  formats: [flake8Rows],
  syntaxErrors: [{rule: /^(?:E90[12]|E999)$/}],
  skippedFile: [{rule: /^E902$/}],
} satisfies Tool;

/** In `a.ipynb:cell 2:1:8`, the position counts from the start of the cell. */
function withoutCell(found: Row): Row {
  const [, file, cell] = /^(.+\.ipynb):cell[ _](\d+)$/.exec(String(found.file)) ?? [];
  return cell === undefined ? found : {...found, file, help: `In cell ${cell}.`};
}
