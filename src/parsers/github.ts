import type {Row, TextParser} from '../model/parser.js';
import {pluginRule, takeRule} from '../shapes/markers.js';
import {needing} from '../shapes/needs.js';

/** turbo announces a failed task in the same notation, which is no finding. */
const START = /^\s*::(error|warning|notice)(?= |::(?!command .*\) .* exited \())/;

/** GitHub's workflow commands: `::error file=a.js,line=1,col=2,title=rule::message`. */
const parser: TextParser = {
  kind: 'text',
  parse(text) {
    const [start, severity] = START.exec(text) ?? [];
    const divider = start === undefined ? -1 : text.indexOf('::', start.length);
    if (divider === -1) return undefined;
    const pairs = text
      .slice(start?.length, divider)
      .split(',')
      .map(pair => pair.trim());
    const property = (name: string) => {
      const pair = pairs.find(candidate => candidate.startsWith(`${name}=`));
      return pair && unescape(pair.slice(name.length + 1), /%(?:25|0D|0A|3A|2C)/g);
    };
    const [file = '', line, title = ''] = ['file', 'line', 'title'].map(property);
    const rule = pluginRule(title) ?? takeRule(title).marker ?? (/\s|^oxlint$/.test(title) ? undefined : title);
    const {message, column = property('col')} = withoutPosition(
      unescape(text.slice(divider + 2).trimEnd(), /%(?:25|0D|0A)/g),
      file,
      line,
    );
    const bare =
      rule && /^[A-Z]+\d+$/.test(rule) && message.startsWith(`${rule} `) ? message.slice(rule.length + 1) : message;
    return {
      file,
      line,
      column,
      endLine: property('endLine'),
      endColumn: property('endColumn'),
      severity,
      message: bare,
      rule,
    };
  },
};

export default parser;

/** Reads the annotations of one tool, which `pattern` tells from all others. */
export function annotations(pattern: RegExp, refine: (found: Row) => Row | undefined = found => found): TextParser {
  return needing(
    {pattern},
    {
      kind: 'text',
      parse(text) {
        const found = pattern.test(text) ? parser.parse(text) : undefined;
        return found && refine(found);
      },
    },
  );
}

function unescape(text: string, escapes: RegExp): string {
  return text.replaceAll(escapes, decodeURIComponent);
}

/** The log shows only the message, so linters repeat the position in it, some with a shorter form of the path. */
function withoutPosition(message: string, file: string, line: string | undefined): {message: string; column?: string} {
  const at = message.indexOf(line === undefined ? ': ' : `:${line}:`, message.startsWith(file) ? file.length : 0);
  const [position, column] = /^(?::\d+(?::(\d+))?)?: /.exec(message.slice(at)) ?? [];
  return at > 0 && position !== undefined && file.endsWith(message.slice(0, at))
    ? {message: message.slice(at + position.length), column}
    : {message};
}
