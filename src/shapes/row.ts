import type {Location} from '../model/location.js';
import type {Row, TextParser} from '../model/parser.js';
import {type Conventions, converter} from './fields.js';
import {locate, rowAt} from './locate.js';
import type {Marked} from './markers.js';
import {needing} from './needs.js';

export type Groups = Readonly<Record<string, string | undefined>>;

interface Common extends Conventions, Pick<TextParser, 'detect' | 'closes' | 'follow'> {
  /** The last word on a row. Returning nothing leaves the line to the other formats. */
  readonly refine?: (row: Row, groups: Groups) => Row | undefined;
}

export interface RowShape extends Common {
  /** How the position is written. By default, `colon`. */
  readonly forms?: readonly Location['form'][];
  /** Only rows about these files are detected. */
  readonly files?: RegExp;
  /** What stands between the position and the message, with the groups `severity` and `rule`. */
  readonly label?: RegExp;
  /** Takes the rule off the message's end. */
  readonly rule?: (text: string) => Marked;
  /** A row with no rule is not of this format. Otherwise, with `closes`, its message goes on. */
  readonly needsRule?: boolean;
}

export interface SentenceShape extends Common, Pick<TextParser, 'heading'> {
  /** With groups that are named after an issue's fields. */
  readonly pattern: RegExp;
  /** The fields that the pattern has no group for. */
  readonly defaults?: Row;
}

const NO_GROUPS: Groups = {};

/** `file:1:2: label message rule` */
export function row(shape: RowShape): TextParser {
  const {forms = ['colon'], files, closes, follow} = shape;
  const finish = finisher(shape);
  return needing(
    {location: true, pattern: shape.label, files: shape.detect ? undefined : files},
    {
      kind: 'text',
      detect: shape.detect ?? (files && ((text, at = locate(text)) => files.test(at?.file ?? ''))),
      parse(text, at = locate(text)) {
        if (!at || !forms.includes(at.form)) return undefined;
        const rest = readRest(at.rest, shape);
        return rest ? finish(rowAt(at, rest), rest.groups) : undefined;
      },
      closes,
      follow,
    },
  );
}

function readRest(text: string, shape: RowShape): (Row & {groups: Groups}) | null {
  const match = shape.label?.exec(text);
  if (match === null) return null;
  const groups = match?.groups ?? NO_GROUPS;
  const rest = match ? text.slice(match[0].length) : text;
  const marked = shape.rule?.(rest);
  const rule = marked?.marker ?? groups.rule;
  if (shape.needsRule && rule === undefined) return null;
  const open = shape.closes !== undefined && marked?.marker === undefined;
  return {severity: groups.severity, message: marked?.message ?? rest, rule, open, groups};
}

/** One line in any layout: a sentence about a file or, with `heading`, a row below a line that names its file. */
export function sentence(shape: SentenceShape): TextParser {
  const {pattern, defaults = {}, detect, heading, closes, follow} = shape;
  const finish = finisher(shape);
  return needing(
    {pattern},
    {
      kind: 'text',
      parse(text) {
        const match = pattern.exec(text);
        if (!match) return undefined;
        const groups = match.groups ?? NO_GROUPS;
        const {file, line, column, endLine, endColumn} = groups;
        const severity = groups.severity ?? defaults.severity;
        const message = groups.message?.trimEnd() ?? defaults.message ?? text.trim();
        return finish(
          {...defaults, file, line, column, endLine, endColumn, severity, message, rule: groups.rule ?? defaults.rule},
          groups,
        );
      },
      detect,
      heading,
      closes,
      follow,
    },
  );
}

function finisher(shape: Common): (row: Row, groups: Groups) => Row | undefined {
  const convert = converter(shape);
  const {refine} = shape;
  return (given, groups) => {
    const converted = convert ? convert(given) : given;
    return refine ? refine(converted, groups) : converted;
  };
}
