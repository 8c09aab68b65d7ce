import type {Tool} from '../model/tool.js';
import {followFrame} from '../shapes/follow.js';
import {takeRule} from '../shapes/markers.js';
import {row} from '../shapes/row.js';

/** `file.go:1:2: message (linter)`, then the source line and a caret. The linter's name is the rule. */
const rows = row({
  files: /\.go$|(?:^|[\\/])go\.mod$/,
  rule: takeRule,
  needsRule: true,
  follow(found, lines) {
    // With no column there is no caret, only the source line.
    const [evidence = ''] = lines;
    if (found.column !== undefined || evidence.trim() === '') return followFrame(found, lines);
    return {row: {...found, evidence}, taken: 1};
  },
});

export default {
  name: 'golangci-lint',
  formats: [{name: 'golangci-lint', parser: rows, description: 'golangci-lint'}],
  lines: {
    summary: [/\d+ issues[.:]$/],
    detail: [/\* [\w-]+: \d+$/],
    crash: [/level=(?:error|fatal) /],
  },
  // No other linter runs on a package that does not compile.
  skippedFile: [{rule: /^typecheck$/}],
  syntaxErrors: [{rule: /^typecheck$/}],
} satisfies Tool;
