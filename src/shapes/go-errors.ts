import type {ParsedIssue} from '../model/parser.js';

const PLACE = /^(\t?)(\S.*?\.go):(\d{1,10})(?::(\d{1,10}))?: (.*)/;

/** The errors of Go's compiler, which linters quote as one message below a line such as `# package`. */
export function goErrors(text: string): ParsedIssue[] {
  const errors: {place: ParsedIssue; help: string[]; related: ParsedIssue[]}[] = [];
  for (const row of /^(?:: )?# /.test(text) ? text.split('\n').slice(1) : []) {
    const [, indent, file, line, column, message] = PLACE.exec(row) ?? [];
    const place = {file, line, column, message};
    if (indent === '') errors.push({place, help: [], related: []});
    else if (indent) errors.at(-1)?.related.push(place);
    else errors.at(-1)?.help.push(row.trim());
  }
  return errors.map(({place, help, related}) => ({...place, help: help.join('\n'), related}));
}

/** The issues that one stands for: the compiler's errors that it quotes, or else itself. */
export function unquoted(issue: ParsedIssue): ParsedIssue[] {
  const errors = goErrors(String(issue.message));
  return errors.length === 0 ? [issue] : errors.map(error => ({...error, rule: issue.rule}));
}
