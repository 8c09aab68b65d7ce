import type {JsonParser} from '../model/parser.js';
import {objects} from '../shapes/json.js';

/** `[{file, issues: [{line, column, severity, message}]}]`, where any issue fails. */
export default {
  kind: 'json',
  create: output => ({
    record({file, issues}) {
      if (typeof file !== 'string' || !Array.isArray(issues)) return false;
      for (const {
        line,
        column,
        endLine,
        endColumn,
        severity,
        message,
        rule,
        ruleId,
        tool,
        url,
        evidence,
        fix,
      } of objects(issues)) {
        output.issue({
          file,
          line,
          column,
          endLine,
          endColumn,
          severity,
          message,
          rule: rule ?? ruleId,
          tool,
          url,
          evidence,
          fix,
          strict: true,
        });
      }
      return true;
    },
  }),
} satisfies JsonParser;
