import type {Reporter} from '../src/model/reporter.js';
import {type EslintCounts, type EslintResult, toEslintResult} from '../src/text/eslint-result.js';
import {toJson} from './shared/json.js';

// A result stays open until the next file starts, so that a file cut into blocks is still one result:
// Sonar lets a repeated filePath replace the earlier entry.
export default {
  document: true,
  create() {
    let open: EslintCounts & {filePath: string} | undefined;
    const close = () => open ? `],"suppressedMessages":[],${toJson({...open, filePath: undefined}).slice(1)}` : '';
    return {
      start: () => '[',
      file(report) {
        const result = toEslintResult(report);
        const continued = open?.filePath === result.filePath;
        const head = continued ? ',' : `${close()}${open ? ',' : ''}{"filePath":${toJson(result.filePath)},"messages":[`;
        open = addCounts(result, continued ? open : undefined);
        return head + toJson(result.messages).slice(1, -1);
      },
      end: () => `${close()}]\n`,
    };
  },
} satisfies Reporter;

function addCounts(result: EslintResult, earlier: EslintCounts | undefined): EslintCounts & {filePath: string} {
  const sum = (key: keyof EslintCounts) => result[key] + (earlier?.[key] ?? 0);
  return {
    filePath: result.filePath,
    errorCount: sum('errorCount'),
    fatalErrorCount: sum('fatalErrorCount'),
    warningCount: sum('warningCount'),
    fixableErrorCount: sum('fixableErrorCount'),
    fixableWarningCount: sum('fixableWarningCount'),
  };
}
