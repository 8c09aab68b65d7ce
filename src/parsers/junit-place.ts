// JUnit XML has no field for a position, so each writer puts it somewhere else.
import type {ParsedIssue, XmlElement} from '../model/parser.js';
import {withoutTraitContext} from '../shapes/trait-context.js';
import {hasFileName} from './levels.js';

/** A `failure` or an `error`, with what stands around it. */
export interface Failure {
  readonly kind: string;
  readonly type: string;
  readonly message: string;
  readonly body: string;
  readonly test: XmlElement['attributes'];
  readonly suite: XmlElement['attributes'];
  /** What may be the name of the tool. */
  readonly writer: string;
}

const IN_WORDS = /^line (?<line>\d+), col(?:umn)? (?<column>\d+), (?:(?<severity>Error|Warning) - )?/;
const LEVEL_AND_LINE = /^(?:Error|Warning):\s*Line: ?(?<line>\d+)/i;
const PLACE = String.raw`(?<file>(?:[A-Za-z]:)?[^:\n]+):(?<line>\d{1,10})(?:[:,](?<column>\d{1,10})(?:-[\d,]+)?)?`;
const IN_TRAIT = /^(?<file>.+\)):(?<line>\d+)$/;
const WHOLE_PLACE = new RegExp(`^${PLACE}$`);
const LEADING_PLACE = new RegExp(`^${PLACE}: ?`);

/** Where a linter says that its finding is, with the message. Nothing if this may be a failed test. */
export function lintPlace({type, message, body, test, suite, writer}: Failure): ParsedIssue | undefined {
  const {name = '', classname = ''} = test;
  const inTrait = writer === 'phpstan' ? IN_TRAIT.exec(name)?.groups : undefined;
  if (inTrait) return {...withoutTraitContext(inTrait.file), line: inTrait.line, message};

  const inWords = IN_WORDS.exec(body)?.groups;
  if (inWords) return {...inWords, file: test.file ?? suite.name, message};

  const [, line, column] = name.includes(` at ${suite.name} (`) ? (/\((\d+):(\d+)\)$/.exec(name) ?? []) : [];
  if (line !== undefined) return {file: suite.name, line, column, message};
  if (LEVEL_AND_LINE.test(body) && hasFileName(name))
    return {file: name, line: LEVEL_AND_LINE.exec(body)?.[1], message};

  const leading = LEADING_PLACE.exec(message);
  const names = [suite.name, classname, name, test.file];
  // A test's message may start with the place of a helper, so another field must name the same file.
  if (leading && names.some(other => isSameFile(leading.groups?.file ?? '', other))) {
    return {...leading.groups, message: message.slice(leading[0].length)};
  }
  const whole = [body, name, classname]
    .map(text => WHOLE_PLACE.exec(text)?.groups)
    .find(place => isBarePath(place?.file));
  return whole && {...whole, message: message.startsWith(`${type}: `) ? message.slice(type.length + 2) : message};
}

/** The file of a failed test, if the report names it, and the line of that file at which it failed. */
export function testPlace({body, test, suite}: Failure): ParsedIssue {
  const file =
    [test.file, suite.file, suite.filepath].find(name => name !== undefined && hasFileName(name)) ??
    [test.classname, suite.name, test.name].find(name => isBarePath(name) && body.includes(`${name}:`)) ??
    moduleFile(body, test.classname ?? '');
  if (file === undefined) return {};
  // The `line` attribute is that of the test's head, and pytest counts it from 0.
  const [, line, column] =
    body
      .split(file)
      .slice(1)
      .map(after => /^:(\d+)(?::(\d+))?/.exec(after))
      .find(Boolean) ?? [];
  return {file, line, column};
}

/** pytest's class name is the file's path with dots, and its traceback has the path itself. */
function moduleFile(body: string, classname: string): string | undefined {
  const files = [...body.matchAll(/^(\S+\.py):\d+: /gm)].map(([, file]) => file ?? '');
  return files.find(file => `${classname}.`.startsWith(`${file.slice(0, -3).replaceAll(/[/\\]/g, '.')}.`));
}

function isSameFile(file: string, other: string | undefined): boolean {
  if (other === undefined || !hasFileName(file)) return false;
  return other === file || other.startsWith(`${file}:`) || other === file.replace(/\.\w+$/, '');
}

/** With a space, only an absolute path cannot be a sentence. */
function isBarePath(text: string | undefined): text is string {
  return text !== undefined && hasFileName(text) && (!text.includes(' ') || /^(?:\/|[a-z]:[\\/])/i.test(text));
}
