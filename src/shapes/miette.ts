import type {BlockParser} from '../model/format.js';
import type {Row} from '../model/parser.js';

// Each in ASCII, and as drawn for a terminal.
const HEAD = /^ {2}([x!×⚠☞]) (\S.*)/;
const WRAPPED = /^ {2}[|│](?: (.*)|\s*$)/;
const POINTER = /^ {2,12}(?:,-|╭─)\[(?<file>.+):(?<line>\d{1,10}):(?<column>\d{1,10})\]/;
const FRAME = /^ {1,12}(?:\d+ [|│]|[:·](?:\s|$)|[`,]-|[╰╭]─)|^ {0,12}\.\.\. [:·]/;
const SOURCE = /^ +(\d+) [|│]/;
const LABEL = /^ +[:·] [ |│]*(?:[`|]-{2,}|[╰├]─{2,}) (\S.*)/;
const ADVICE = /^ {2}(?:help|note): /;
const SEVERITIES: Readonly<Record<string, string>> = {'!': 'warning', '⚠': 'warning', '☞': 'info'};

/** The graphical reports of Rust's miette: a symbol and a message, a boxed frame with labels, and advice. */
export function mietteBlock(refine: (row: Row) => Row | undefined): BlockParser {
  return {
    kind: 'block',
    starts: HEAD,
    continues(line, earlier) {
      if (FRAME.test(line) || WRAPPED.test(line) || ADVICE.test(line)) return true;
      return /^ {8}/.test(line) && earlier.some(other => ADVICE.test(other));
    },
    read(lines) {
      const [, symbol = '', first = ''] = HEAD.exec(lines[0] ?? '') ?? [];
      const message = [first];
      const help: string[] = [];
      const labels: Row[] = [];
      let place: Row | undefined;
      let here: Row = {};
      for (const line of lines.slice(1).map(text => text.trimEnd())) {
        const pointer = POINTER.exec(line)?.groups;
        const label = LABEL.exec(line)?.[1];
        place ??= pointer;
        here = {file: pointer?.file ?? here.file, line: SOURCE.exec(line)?.[1] ?? here.line};
        if (help.length > 0 || ADVICE.test(line)) help.push(line.trim().replace(/^help: /, ''));
        else if (label !== undefined) labels.push({...here, message: label});
        else if (!place) message.push(WRAPPED.exec(line)?.[1] ?? '');
      }
      // A frame shows tabs as spaces, so a label's column cannot be told.
      const isOwn = labels.length === 1 && labels[0]?.line === place?.line;
      const issue = refine({
        ...place,
        severity: SEVERITIES[symbol] ?? 'error',
        message: message.join('\n').trimEnd(),
        help: [...(isOwn ? labels.map(({message: text}) => text) : []), ...help].join('\n'),
        related: isOwn ? undefined : labels,
      });
      return issue && {issues: [issue]};
    },
  };
}
