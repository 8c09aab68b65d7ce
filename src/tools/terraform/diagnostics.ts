import type {BlockParser} from '../../model/format.js';
import type {ParsedIssue} from '../../model/parser.js';
import {leading} from '../../shapes/follow.js';
import {locate} from '../../shapes/locate.js';

/** tflint has the same layout, and ends the line with its rule. */
const HEAD = /^(?<severity>Error|Warning): (?<message>[A-Za-z"](?!.* \([a-z\d]+(?:_[a-z\d]+)+\)$).*)/;
const RESOURCE = /^ {2}with \S.*,$/;
const PLACE = /^ {2}on (?<file>.+?\.(?:tf|tfvars|tofu|hcl|json)) line (?<line>\d+)(?:, in .*)?:$/;
const SOURCE = /^ *(\d+):(?: (.*))?$/;
const VALUES = /^ {4}[├│]|^ {2}\(source code not available\)$/;
const MORE_WARNINGS = /\(and \w+ more similar warnings? elsewhere\)$/;
/** Where it wraps its text if the output is no terminal. */
const WIDTH = 77;

/** With colour, each diagnostic has a bar down its left side, from `╷` to `╵`. */
export const boxed: BlockParser = {
  kind: 'block',
  starts: /^╷$/,
  // The count of similar warnings stays out, so that the guard sees it.
  continues: (line, earlier) => earlier.at(-1) !== '╵' && /^(?:│|╵$)/.test(line) && !MORE_WARNINGS.test(line),
  read(lines) {
    const issue = toIssue(lines.slice(1).map(line => line.slice('│ '.length)));
    return issue && {issues: [issue]};
  },
};

/** Under `-no-color` nothing marks its end. It takes the place, the source and one paragraph. */
export const plain: BlockParser = {
  kind: 'block',
  starts: HEAD,
  continues(line, earlier) {
    const previous = earlier.at(-1) ?? '';
    if (earlier.length === 1) return line === '';
    if (earlier.length === 2 || RESOURCE.test(previous)) return PLACE.test(line) || RESOURCE.test(line);
    const isInFrame = earlier.lastIndexOf('') === 1;
    return isInFrame ? line === '' || isFrame(line) : continuesParagraph(line, previous);
  },
  read(lines) {
    const issue = toIssue(lines);
    return issue?.file === undefined ? undefined : {issues: [issue]};
  },
};

function isFrame(line: string): boolean {
  return RESOURCE.test(line) || PLACE.test(line) || SOURCE.test(line) || VALUES.test(line);
}

/** The next tool's output may follow with no blank line, so a sentence that ends short of the margin ends the text. */
function continuesParagraph(line: string, previous: string): boolean {
  if (line === '' || /^(?:Error|Warning): |^Success! /.test(line) || MORE_WARNINGS.test(line)) return false;
  const [firstWord = ''] = line.split(' ', 1);
  const hasEnded = /[.?]$/.test(previous) && `${previous} ${firstWord}`.length < WIDTH;
  return !hasEnded && locate(line) === null;
}

function toIssue([head = '', , ...body]: readonly string[]): ParsedIssue | undefined {
  const found = HEAD.exec(head)?.groups;
  if (!found) return undefined;
  const frame = leading(body, isFrame);
  const place = frame.map(line => PLACE.exec(line)?.groups).find(Boolean);
  const source = frame.map(line => SOURCE.exec(line)).find(match => match && match[1] === place?.line);
  const help = body.slice(frame.length).join('\n').trim();
  return {...found, ...place, evidence: source?.[2], help};
}
