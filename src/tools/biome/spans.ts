// Up to 2.3, Biome's JSON gives byte offsets into a copy of the source, and its fixes as diffs.
import type {OffsetEdit} from '../../model/issue.js';
import type {JsonObject, ParsedIssue} from '../../model/parser.js';
import {object, objects, string} from '../../shapes/json.js';

export function readWithSource({category: rule, severity, description, location, advices}: JsonObject): ParsedIssue {
  const {path, span, sourceCode} = object(location);
  const source = string(sourceCode) ?? '';
  const help: string[] = [];
  const related: ParsedIssue[] = [];
  const fixes: {edits: OffsetEdit[]; unsafe: boolean}[] = [];
  for (const {log, list, frame, diff} of objects(object(advices).advices)) {
    if (Array.isArray(log)) help.push(plainText(log[1]));
    if (Array.isArray(list)) help.push(...list.map(item => `- ${plainText(item)}`));
    if (frame) {
      const other = object(frame);
      const place = placeOf(other.span, string(other.sourceCode) ?? source);
      related.push({file: fileOf(other.path), ...place, message: help.pop()});
    }
    const title = help.at(-1) ?? '';
    const isFix = rule === 'format' || /^(?:Safe|Unsafe) fix: /.test(title);
    const edits = diff && isFix ? editsOf(object(diff), source) : undefined;
    if (edits) fixes.push({edits, unsafe: title.startsWith('Unsafe')});
  }
  return {
    file: fileOf(path),
    ...placeOf(span, source),
    severity,
    message: description,
    rule,
    help: help.join('\n'),
    related,
    fix: fixes.find(({unsafe}) => !unsafe) ?? fixes[0],
    columns: 'utf-16',
  };
}

function fileOf(path: unknown): unknown {
  return object(path).file;
}

function plainText(markup: unknown): string {
  return objects(markup)
    .map(({content}) => string(content))
    .join('');
}

function placeOf(span: unknown, source: string): ParsedIssue {
  if (!Array.isArray(span) || source === '') return {};
  const bytes = Buffer.from(source);
  const [start, end] = span.map(offset => {
    const lines = bytes
      .toString('utf8', 0, Number(offset))
      .replace(/^\uFEFF/, '')
      .split(/\r\n?|\n/);
    return {line: lines.length, column: (lines.at(-1) ?? '').length + 1};
  });
  return {...start, endLine: end?.line, endColumn: end?.column};
}

/** Nothing unless the diff's old text is the whole source. In a component, it may be that of the script alone. */
function editsOf({dictionary, ops}: JsonObject, withMark: string): OffsetEdit[] | undefined {
  const words = Buffer.from(string(dictionary) ?? '');
  const mark = Number(withMark.startsWith('\uFEFF'));
  const edits: OffsetEdit[] = [];
  let at = 0;
  for (const {diffOp, equalLines} of objects(ops)) {
    if (equalLines) {
      // The count leaves out the rest of the line that it starts in.
      for (let left = Number(object(equalLines).line_count); left >= 0 && at < withMark.length; left--) {
        at = withMark.indexOf('\n', at) + 1 || withMark.length;
      }
      continue;
    }
    const [[kind, operation] = []] = Object.entries(object(diffOp));
    const {range} = object(operation);
    if (!Array.isArray(range)) return undefined;
    const text = words.toString('utf8', Number(range[0]), Number(range[1]));
    if (kind !== 'insert' && !withMark.startsWith(text, at)) return undefined;
    const start = at;
    if (kind !== 'insert') at += text.length;
    if (kind !== 'equal') edits.push({range: [start - mark, at - mark], text: kind === 'insert' ? text : ''});
  }
  return at === withMark.length && edits.length > 0 ? joinTouching(edits) : undefined;
}

function joinTouching(edits: readonly OffsetEdit[]): OffsetEdit[] {
  const joined: OffsetEdit[] = [];
  for (const edit of edits) {
    const last = joined.at(-1);
    if (last?.range[1] !== edit.range[0]) joined.push(edit);
    else joined.splice(-1, 1, {range: [last.range[0], edit.range[1]], text: last.text + edit.text});
  }
  return joined;
}
