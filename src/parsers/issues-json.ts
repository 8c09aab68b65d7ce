import type {JsonParser} from '../model/parser.js';
import {objects} from '../shapes/json.js';

/** `[{file, issues: [{line, column, severity, message}]}]`, where any issue fails. */
export default {
  kind: 'json',
  create: output => ({
    record({file, issues}) {
      if (typeof file !== 'string' || !Array.isArray(issues)) return false;
      for (const origin of objects(issues)) {
        const {line, column, endLine, endColumn, severity, message, tool, url, evidence, fix} = origin;
        const place = {file, line, column, endLine, endColumn};
        const rule = origin.rule ?? origin.ruleId;
        output.issue({...place, severity, message, rule, tool, url, evidence, fix, origin, strict: true});
      }
      return true;
    },
  }),
} satisfies JsonParser;
