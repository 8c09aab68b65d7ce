import {existsSync} from 'node:fs';
import {homedir} from 'node:os';
import path from 'node:path';
import type {Caps, ToolStart} from '../../model/caps.js';
import type {Issue} from '../../model/issue.js';
import {flagNumber, flagValue, hasFlag, toCommandLine, toInteger, withoutFlags} from '../../shapes/flags.js';
import {object} from '../../shapes/json.js';
import {ancestors} from '../../workspace/find-up.js';
import {readToml, readYaml} from '../../workspace/read-data.js';

const SAME_TEXT = 'max-same-issues';
const PER_LINTER = 'max-issues-per-linter';
/** In the order in which it tries them. */
const CONFIGS = ['json', 'toml', 'yaml', 'yml'].map(extension => `.golangci.${extension}`);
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
    return `${config}, or run: lintpipe -- ${toCommandLine(words)}`;
  },
};

/** Its `tab` format is read as that of an unknown tool, with the linter's name before the message. */
function linterOf({rule, message}: Issue): string | undefined {
  return rule ?? /^(\w+) {2,}\S/.exec(message)?.[1];
}

function limitOf(key: string, start: ToolStart): number | undefined {
  const limit = flagNumber(start.args, `--${key}`) ?? toInteger(object(object(readConfig(start)).issues)[key]);
  return limit !== undefined && limit <= 0 ? Infinity : limit;
}

function readConfig(start: ToolStart): unknown {
  if (hasFlag(start.args, '--no-config')) return undefined;
  const named = flagValue(start.args, '--config', '-c');
  const file = named === undefined ? findConfig(start) : path.resolve(start.cwd, named);
  if (file === undefined) return undefined;
  // JSON is YAML too.
  return file.endsWith('.toml') ? readToml(file) : readYaml(file);
}

/** It looks in its own folder, then from the first package that it is given upward, then at home. */
function findConfig({args = [], cwd}: ToolStart): string | undefined {
  const isPackage = (word: string) =>
    !word.startsWith('-') && existsSync(path.resolve(cwd, word.replace(/\.{3}$/, '')));
  const folders = [cwd, ...ancestors(path.resolve(cwd, args.slice(1).find(isPackage) ?? '.')), homedir()];
  return folders.flatMap(folder => CONFIGS.map(name => path.join(folder, name))).find(file => existsSync(file));
}
