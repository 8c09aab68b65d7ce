import type {Followed, Row} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {isCaretLine} from '../shapes/follow.js';
import {sequence} from '../shapes/regexp.js';
import {row} from '../shapes/row.js';

/** Its frame shows this many bytes of a line at most, so a longer one is no evidence. */
const FRAME_WIDTH = 79;

/** `file:1: element a: validity error : message` */
const rows = row({
  label: sequence(
    /^(?:element \S+: )?(?:(?:Schemas|Relax-NG|HTML) )?/,
    /(?:parser|namespace|validity|XInclude|I\/O|encoding|schematron) (?<severity>error|warning) : /,
  ),
  follow: followSource,
});

export default {
  name: 'xmllint',
  recorded: '2.9.14',
  formats: [{name: 'xmllint', parser: rows, description: 'xmllint'}],
  lines: () => ({
    clean: [/\S+ validates$/],
    found: [/\S.* fails to validate$/, /Document \S.* does not validate against /],
    detail: [/Bytes: 0x[\dA-F]{2}\b/],
    crash: [
      /(?:I\/O )?warning ?: failed to load /,
      /(?:WXS|Relax-NG|Schematron) schema \S.* failed to compile$/,
      /Could not parse DTD /,
      /\S.* validation generated an internal error$/,
    ],
  }),
  findingsExit: [1, 3, 4],
  caps: {
    silent: [
      {
        counts: 'errors in a file',
        limit: 100,
        groupOf: ({severity}) => (severity === 'error' ? '' : undefined),
        perFile: true,
      },
    ],
    wayOut: () => 'No option lifts that cap. Fix some of the errors in that file.',
  },
} satisfies Tool;

/** The caret counts bytes from where the frame starts, which need not be the line's start. */
function followSource(found: Row, [source = '', carets = '']: readonly string[]): Followed {
  if (!isCaretLine(carets)) return {row: found, taken: 0};
  const isWhole = Buffer.byteLength(source) < FRAME_WIDTH;
  const column = Buffer.from(source).subarray(0, carets.indexOf('^')).toString().length + 1;
  return {row: isWhole ? {...found, evidence: source, column} : found, taken: 2};
}
