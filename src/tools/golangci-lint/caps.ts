import type {Caps, ToolStart} from '../../model/caps.js';
import type {Issue} from '../../model/issue.js';
import {flagNumber, toInteger, withoutFlags} from '../../shapes/flags.js';
import {object} from '../../shapes/json.js';
import {commandLine} from '../../text/command-words.js';
import {readConfig} from './config.js';

const SAME_TEXT = 'max-same-issues';
const PER_LINTER = 'max-issues-per-linter';
/** Its linters' names are single words. revive's rules have hyphens, and those of gosec and staticcheck capitals. */
const LINTER = /^[a-z][a-z\d_]+$/;
/** revive's rules of one word. It prints Checkstyle's XML too, and cuts nothing. */
const REVIVE_RULE = /^(?:exported|errorf|range|atomic|defer|datarace)$/;

export const caps: Caps = {
  silent: [
    {
      counts: 'issues with the same text',
      limit: 3,
      limitOf: start => limitOf(SAME_TEXT, start),
      // Code that does not compile is refused anyway, and for a better reason.
      groupOf: ({rule, message}) => (rule === 'typecheck' ? undefined : message),
    },
    {
      counts: 'issues of one linter',
      limit: 50,
      limitOf: start => limitOf(PER_LINTER, start),
      groupOf: linterOf,
    },
  ],
  betweenLists: /^\d+ issues[.:]$/,
  isOwn(issue) {
    const linter = issue.file?.endsWith('.go') ? linterOf(issue) : undefined;
    return linter !== undefined && LINTER.test(linter) && !REVIVE_RULE.test(linter);
  },
  wayOut({args = ['run']}) {
    const flags = [`--${SAME_TEXT}`, `--${PER_LINTER}`];
    const words = ['golangci-lint', ...withoutFlags(args, ...flags), ...flags.map(flag => `${flag}=0`)];
    const config = `Set issues.${SAME_TEXT} and issues.${PER_LINTER} to 0 in its config`;
    return `${config}, or run: lintpipe -- ${commandLine(words)}`;
  },
};

/** Its `tab` format is read as that of an unknown tool, with the linter's name before the message. */
function linterOf({rule, message}: Issue): string | undefined {
  return rule ?? /^(\w+) {2,}\S/.exec(message)?.[1];
}

function limitOf(key: string, start: ToolStart): number | undefined {
  const limit = flagNumber(start.args, `--${key}`) ?? toInteger(object(readConfig(start).issues)[key]);
  return limit !== undefined && limit <= 0 ? Infinity : limit;
}
