import type {Format} from '../model/format.js';
import type {Followed, Row} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {followFrame, inTurn, isCaretLine} from '../shapes/follow.js';
import {row} from '../shapes/row.js';

/** After the frame that ruff printed by default up to 0.12. */
function followHelp(found: Row, [line = '']: readonly string[]): Followed {
  const [, advice] = /^\s*= (help: .*)/.exec(line) ?? [];
  if (advice === undefined) return {row: found, taken: 0};
  return {row: {...found, help: [found.help, advice].filter(Boolean).join('\n')}, taken: 1};
}

/** flake8 --show-source prints all the lines of a statement or a string, and then one caret. */
function followStatement(found: Row, lines: readonly string[]): Followed {
  const caret = lines.findIndex(isCaretLine);
  const isOwn = caret > 0 && lines[caret]?.trim() === '^' && lines[caret].length === Number(found.column);
  return {row: found, taken: isOwn ? caret + 1 : 0};
}

export const followRuffFrame = inTurn(followFrame, followHelp);

/** `file:1:2: F401 message`. The code's letter is no severity: any finding fails. */
export const flake8Rows: Format = {
  name: 'flake8',
  description: "flake8, pycodestyle, and ruff's concise format",
  rank: 'wide',
  anonymous: true,
  parser: row({
    label: /^(?<rule>[A-Z]{1,6}\d{3,4}(?= )|invalid-syntax(?=:)):? (?:\[\*\] )?/,
    refine: withoutCell,
    follow: inTurn(followRuffFrame, followStatement),
  }),
};

export default {
  name: 'flake8',
  recorded: '7.5.0',
  fileType: '.py',
  formats: [flake8Rows],
  lines: () => ({
    // --count
    clean: [/0$/],
    // --statistics
    detail: [/\d+ {2,}[A-Z]{1,3}\d{3} \S/],
    crash: [/There was a critical error during execution of Flake8/],
  }),
  syntaxErrors: [{rule: /^(?:E90[12]|E999)$/}],
  skippedFile: [{rule: /^E902$/}],
  setups({has}) {
    // It checks a named file even if its config excludes the file's folder.
    const given = has('{.flake8,setup.cfg,tox.ini}#exclude') ? '' : ' {files}';
    return [
      {
        check: `flake8${given}`,
        files: ['**/*.py'],
        isUsed: has('.flake8', '{setup.cfg,tox.ini}#[flake8]'),
        hooks: ['flake8'],
        switches: ['--count', '--statistics', '--show-source'],
        drops: ['--format', '--count', '--statistics', '--output-file'],
      },
    ];
  },
} satisfies Tool;

/** In `a.ipynb:cell 2:1:8`, the position counts from the start of the cell. */
export function withoutCell(found: Row): Row {
  const name = String(found.file);
  const cell = /(?<=.\.ipynb):cell[ _](\d+)$/.exec(name);
  return cell ? inCell({...found, file: name.slice(0, cell.index)}, Number(cell[1])) : found;
}

/** A fix would go by the cell's lines too, which are not those of the file. */
export function inCell(found: Row, cell: string | number): Row {
  return {...found, fix: undefined, help: [`In cell ${cell}.`, found.help].filter(Boolean).join('\n')};
}
