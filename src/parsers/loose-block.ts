import type {BlockParser} from '../model/format.js';
import type {ParsedIssue} from '../model/parser.js';
import {sequence} from '../shapes/regexp.js';
import {severityOfSymbol} from '../shapes/symbols.js';
import {type Labelled, takeLevel} from './loose-label.js';
import {fileOf} from './loose-place.js';

const HEAD = /^\s*(?:(?:error|warn(?:ing)?|info|note|hint|advice)(?:\[[^\]\s]{1,80}\]| [a-z]{0,8}\d{1,6})?: |[×⚠] )\S/i;
/** rustc's arrow, the corners of codespan, ariadne and miette, and Elixir's, which comes after the frame. */
const POINTER = sequence(
  /^\s*(?:-->|[┌╭└]─{1,4}[▶>]?|╭▸|,-) ?\[? ?(?<path>[^\s[].{0,1000}?):/,
  /(?<line>\d{1,9})(?::(?<column>\d{1,9}))?(?: ?\]|:.*)?\s*$/,
);
const FRAME = /^\s*(?:(\d+) *)?[|│┆┊](?: (.*)|$)|^\s*(?:[·╰]|`-|─+╯|\.\.\.$|: +[\^|`])/;
const ADVICE = /^\s*(?:= (?=\S)|(?=(?:help|note|hint): ))/i;
const MAX_HEAD = 12;

/** A severity and a message, then a line such as `--> file:1:2`, with a code frame and advice. */
export default {
  kind: 'block',
  starts: HEAD,
  continues(line, earlier) {
    if (line.trim() === '') return false;
    if (POINTER.test(line) || FRAME.test(line)) return true;
    if (earlier.some(other => POINTER.test(other))) return /^\s/.test(line) && ADVICE.test(line);
    return earlier.length < MAX_HEAD && /^\s/.test(line) && !HEAD.test(line);
  },
  read(lines) {
    const [first = '', ...body] = lines;
    const [place, ...related] = body.map(toPlace).filter(found => found !== undefined);
    const head = readHead(first.trim());
    if (!place || !head || [place, ...related].some(({file}) => file === undefined)) return undefined;
    const start = body.findIndex(line => POINTER.test(line) || FRAME.test(line));
    const message = [head.message, ...body.slice(0, start).map(line => line.trim())].join('\n');
    const after = body.slice(start);
    const evidence = after.map(line => FRAME.exec(line)).find(match => match?.[1] === place.line)?.[2];
    const help = after.flatMap(adviceIn).join('\n');
    return {issues: [{...place, ...head.level, rule: head.rule, message, evidence, help, related}]};
  },
} satisfies BlockParser;

function readHead(text: string): Labelled | undefined {
  if (/^[×⚠]/.test(text))
    return {level: {severity: severityOfSymbol(text[0])}, rule: undefined, message: text.slice(2)};
  return takeLevel(text);
}

function toPlace(text: string): ParsedIssue | undefined {
  const {path, line, column} = POINTER.exec(text)?.groups ?? {};
  // After an arrow, all is the path, whatever spaces it has.
  return path === undefined ? undefined : {file: fileOf(`"${path}"`), line, column};
}

/** A line of advice, or the label beside an underline. */
function adviceIn(line: string): string[] {
  const label = /^\s*[|│·:][\s|│]*(?:[\^~-]+|[╰`][─-]+) (\S.*)/.exec(line)?.[1];
  const advice = label ?? (ADVICE.test(line) ? line.replace(ADVICE, '') : undefined);
  return advice === undefined ? [] : [advice.trimEnd()];
}
