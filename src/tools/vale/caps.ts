// A Vale rule with a `limit` prints only so many alerts in each file, and does not say so.
import {existsSync} from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type {Caps, Limit, ToolStart} from '../../model/caps.js';
import {flagValue, toInteger} from '../../shapes/flags.js';
import {object} from '../../shapes/json.js';
import {ancestors} from '../../workspace/find-up.js';
import {readYaml} from '../../workspace/read-data.js';
import {readTextOrEmpty} from '../../workspace/read-text.js';

const CONFIGS = ['.vale', '_vale', 'vale.ini', '.vale.ini', '_vale.ini'];
const STYLES_PATH = /^[ \t]*StylesPath[ \t]*[=:][ \t]*"?([^"#;\r\n]*)/gm;
/** `House.Weasel[limit] = 3`, with which a config changes a rule. */
const LIMIT_IN_CONFIG = /^[ \t]*([^\s[#;]+)\[limit\][ \t]*[=:][ \t]*(\d+)/gim;
const MAX_EXTENDS_DEPTH = 10;

export const caps: Caps = {
  silent: [
    {
      counts: 'alerts of one rule in a file',
      limit: Infinity,
      groupOf: ({rule}) => rule,
      perFile: true,
      scoped: {scopeOf: ({rule = ''}) => rule, lookup},
    },
  ],
  wayOut: () => 'Remove the limit from that rule.',
};

function lookup(start: ToolStart) {
  const configs = configsOf(start);
  const overrides = configs.flatMap(file =>
    Array.from(readTextOrEmpty(file).matchAll(LIMIT_IN_CONFIG), ([, rule, most]) => ({rule, most, file})),
  );
  const folders = [...configs.flatMap(stylesPathsIn), defaultStylesPath()];
  return (rule: string) => {
    const override = overrides.find(candidate => candidate.rule === rule);
    const limit = override ? toLimit(override.most, override.file) : limitOfRule(rule, folders);
    return {config: rule, candidates: limit ? [limit] : []};
  };
}

/** The project's config, and then the user's, which Vale reads as well. */
function configsOf({args, cwd}: ToolStart): string[] {
  const named = flagValue(args, '--config') ?? process.env.VALE_CONFIG_PATH;
  const nearest = [...ancestors(cwd), os.homedir()]
    .flatMap(folder => CONFIGS.map(name => path.join(folder, name)))
    // `.vale` is also a usual name for the folder of the styles.
    .find(file => readTextOrEmpty(file) !== '');
  const own = named === undefined ? nearest : path.resolve(cwd, named);
  const ofUser = path.join(process.env.XDG_CONFIG_HOME ?? userFolder('.config'), 'vale', '.vale.ini');
  return own === undefined ? [ofUser] : [own, ofUser];
}

function stylesPathsIn(config: string): string[] {
  const given = Array.from(readTextOrEmpty(config).matchAll(STYLES_PATH), ([, folder = '']) => folder.trim());
  return given.map(folder => path.resolve(path.dirname(config), folder));
}

function defaultStylesPath(): string {
  const {VALE_STYLES_PATH: named, XDG_DATA_HOME: data = userFolder('.local/share')} = process.env;
  return named ?? path.join(data, 'vale', 'styles');
}

function userFolder(onLinux: string): string {
  if (process.platform === 'win32') return process.env.LOCALAPPDATA ?? os.homedir();
  return path.join(os.homedir(), process.platform === 'darwin' ? 'Library/Application Support' : onLinux);
}

/** A rule that extends another has that one's limit, unless it sets its own. */
function limitOfRule(rule: string, folders: readonly string[], depth = 0): Limit | undefined {
  const file = fileOf(rule, folders);
  if (file === undefined) return undefined;
  const {limit, extends: parent} = object(readYaml(file));
  if (limit !== undefined) return toLimit(limit, file);
  const extendsRule = typeof parent === 'string' && parent.includes('.') && depth < MAX_EXTENDS_DEPTH;
  return extendsRule ? limitOfRule(parent, folders, depth + 1) : undefined;
}

/** `House.Weasel` is `House/Weasel.yml`. A `consistency` rule adds the word that it has found to its name. */
function fileOf(rule: string, folders: readonly string[]): string | undefined {
  const parts = rule.split('.');
  return [parts, parts.slice(0, -1)]
    .flatMap(names => folders.map(folder => `${path.join(folder, ...names)}.yml`))
    .find(file => existsSync(file));
}

function toLimit(value: unknown, setIn: string): Limit | undefined {
  const most = toInteger(value) ?? 0;
  return most > 0 ? {most, setIn, wayOut: `Set that limit to 0 in ${setIn}, and run it again.`} : undefined;
}
