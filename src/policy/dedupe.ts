import type {Context} from '../config/context.js';
import type {Stage} from './stage.js';

/** Hides an issue that has come before, from any linter and in any format. It has to remember every one. */
export function dedupeStage({workspace: {paths}}: Context): Stage {
  const seenByFile = new Map<string, Set<string>>();
  return {
    apply(finding) {
      const {file, line = 0, column = 0, severity, rule = '', message} = finding.issue;
      const name = file === undefined ? '' : paths.relative(file);
      const seen = seenByFile.get(name) ?? new Set();
      if (seen.size === 0) seenByFile.set(name, seen);
      // A repeat that fails the run must not hide behind one that passes.
      const weight = finding.strict && severity !== 'error' ? `${severity}!` : severity;
      const key = [line, column, weight, rule, message.endsWith('.') ? message.slice(0, -1) : message].join('\0');
      if (seen.has(key)) return undefined;
      seen.add(key);
      return finding;
    },
  };
}
