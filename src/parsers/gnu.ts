import type {Location} from '../model/location.js';
import type {Row} from '../model/parser.js';
import {followFrame} from '../shapes/follow.js';
import {locate, rowAt} from '../shapes/locate.js';
import {endsWithLevel, endsWithMarker, takeMarkers} from '../shapes/markers.js';
import {needing} from '../shapes/needs.js';

// `Started 09:41:07: linting`, `http://host:80: refused`, `panicked at a.rs:1:2:`, `*** [Makefile:3: lint]`, `[Makefile:3: lint]`
const NO_FILE =
  /(?:^|[\sT[(])\d{1,2}$|^(?:localhost|\d{1,3}(?:\.\d{1,3}){3})$|\b(?!file:)[a-z]{2,8}:\/\/|: |^\*\*\* |^\[[^\]]*$|\sat \S+$/;
// Words before the path, as in gcc's trace of includes and Python's logs; and a position that is quoted in a message.
const CONTEXT = new RegExp(
  [
    /^(?:(?:In file included |inlined )?from|[Ii]n|[Aa]t|[Ss]ee|Checking|Linting|Processing) /,
    /^(?:DEBUG|INFO|WARNING|ERROR|CRITICAL):\S/,
    /\.\w{1,12}(?::\[?\d+[:,\]\s]|\(\d+[,)])/,
  ]
    .map(({source}) => source)
    .join('|'),
);
// Python's own warnings, and the lines with which a C++ compiler traces a template.
const NO_MESSAGE =
  /^(?:\w*Warning: |\s+(?:required|recursively required|in (?:constexpr|'constexpr'|‘constexpr’) expansion) )/;

/** `file:line[:column]: message` from any tool, read last. With no marker for it, the severity is error. */
export default needing(
  {location: true},
  {
    kind: 'text',
    detect(text, at = locate(text)) {
      return at !== null && (isPath(at) || (at.column !== undefined && at.indented && !readMarkers(at).open));
    },
    parse(text, at = locate(text)) {
      return at?.form === 'colon' ? readMarkers(at) : undefined;
    },
    closes: line => endsWithMarker(line) || endsWithLevel(line),
    follow: followFrame,
  },
);

/** A row that may end in ` (rule)`, ` (warning)` or both. */
export function readMarkers(at: Location): Row {
  const {message, rule, severity} = takeMarkers(at.rest);
  return rowAt(at, {severity, message, rule, open: severity === 'error' && rule === undefined});
}

function isPath({file, column, rest}: Location): boolean {
  if (NO_FILE.test(file) || CONTEXT.test(file)) return false;
  if (NO_MESSAGE.test(rest) || (rest === '' && column === undefined)) return false;
  return !/\s/.test(file) || /[./\\]|^[(<]/.test(file);
}
