import type {Row} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {sequence} from '../shapes/regexp.js';
import {type Groups, sentence} from '../shapes/row.js';
import {stopsAfter} from '../shapes/stops.js';

const PROGRAM = String.raw`(?:(?:[A-Za-z]:)?[^:]*[\\/-])?ld(?:\.bfd|\.gold)?(?:\.exe)?: `;
const OBJECT = String.raw`(?:[A-Za-z]:)?[^:]+\.(?:o|obj|so[.\d]*|a\([^:()]*\)):`;
/** The source file, with a line if there is debug information. */
const PLACE =
  String.raw`(?:${OBJECT} ?)?(?:(?<file>(?:[A-Za-z]:)?[^:]+):)??` +
  String.raw`(?:(?<line>\d+):|(?<=:)function [^:]+:)?(?<section>\([^()]*\):)?`;
const FAULT = 'undefined reference to|more undefined references to|multiple definition of|relocation truncated to fit';
const FIRST_DEFINED = sequence(
  /; (?:[^;]*?\.(?:o|obj|a\([^()]*\)):)?/,
  /(?:((?:[A-Z]:)?[^:;]+):)??(?:(\d+):)?(?:\([^()]*\):)? first defined here$/,
);

const references = sentence({
  detect: text => text.includes('+0x') || text.includes('undefined reference') || text.includes('multiple definition'),
  pattern: new RegExp(
    `^(?:${PROGRAM}(?:error: )?)?${PLACE} ?(?:error: )?(?<message>(?:${FAULT}|(?<=\\): )warning:) .*)`,
  ),
  refine: readReference,
});

const warnings = sentence({
  detect: text => text.includes('ld: ') || text.includes('ld.'),
  pattern: new RegExp(`^${PROGRAM}(?:${PLACE} )?(?<severity>warning): (?<message>.*)`),
});

export default {
  name: 'ld',
  commands: ['ld', 'ld.bfd', 'ld.gold'],
  recorded: '2.40',
  formats: [
    {name: 'ld', parser: references, description: 'GNU ld'},
    {name: 'ld', parser: warnings, description: 'GNU ld'},
  ],
  lines: () => ({
    detail: [/\S.*\.(?:o|obj)\)?: (?:in function [`'‘].*['’]:|previous definition here)$/],
    aside: [/(?:\S*[\\/-])?ld(?:\.bfd)?(?:\.exe)?: NOTE: /],
    failed: [/collect2(?:\.exe)?: (?:error: )?ld returned (?<status>\d+) exit status$/],
    crash: [/(?:\S*[\\/-])?ld(?:\.bfd|\.gold)?(?:\.exe)?: \S/, /collect2(?:\.exe)?: fatal error: /],
  }),
  stopsEarly: stopsAfter(
    ({message}) => message.startsWith('more undefined references to '),
    'ld lists only the first references in a row to a symbol that is missing.',
  ),
  compiler: true,
} satisfies Tool;

/** An object's name is left out, since it is often a temporary one, and would make each run's issue a new one. */
function readReference(found: Row, {file, message = ''}: Groups): Row {
  const first = FIRST_DEFINED.exec(message);
  const isWarning = message.startsWith('warning: ');
  return {
    ...found,
    file: file === '<artificial>' ? undefined : file,
    severity: isWarning ? 'warning' : 'error',
    message: message.slice(isWarning ? 'warning: '.length : 0, first?.index),
    related: first ? [{file: first[1], line: first[2], message: 'first defined here'}] : undefined,
  };
}
