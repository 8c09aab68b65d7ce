import {existsSync} from 'node:fs';
import path from 'node:path';
import {ancestors} from '../../../workspace/find-up.js';
import {readYaml} from '../../../workspace/read-data.js';
import {fieldsOf, listOf, textOf} from '../data.js';

const DEFAULT_NAME = '.pre-commit-config.yaml';

export interface Hook {
  readonly id: string;
  readonly alias?: string;
  readonly name?: string;
  readonly entry?: string;
  readonly language?: string;
  readonly args?: readonly string[];
  /** Empty if the config does not limit them. */
  readonly stages?: readonly string[];
  readonly failFast?: boolean;
}

export interface Config {
  readonly name: string;
  /** The repository's top folder, in which every hook runs. */
  readonly folder: string;
  readonly failFast: boolean;
  /** In the order in which they run. */
  readonly hooks: readonly Hook[];
}

/** `named` is the absolute path that `--config` gives. Undefined if there is no such file, or it lists no hooks. */
export function readConfig(cwd: string, named: string | undefined): Config | undefined {
  const folder = topFolder(cwd);
  const file = named ?? path.join(folder, DEFAULT_NAME);
  const data = fieldsOf(readYaml(file));
  const hooks = listOf(data.repos).flatMap(repo => listOf(fieldsOf(repo).hooks).map(toHook));
  return hooks.length > 0 ? {name: path.basename(file), folder, failFast: isTrue(data.fail_fast), hooks} : undefined;
}

/** The folder in which the hooks run, wherever pre-commit is started. */
export function topFolder(cwd: string): string {
  const isTop = (folder: string) => [DEFAULT_NAME, '.git'].some(name => existsSync(path.join(folder, name)));
  return [...ancestors(cwd)].find(isTop) ?? cwd;
}

function toHook(data: unknown): Hook {
  const {id, alias, name, entry, language, args, stages, fail_fast: failFast} = fieldsOf(data);
  return {
    id: String(id),
    alias: textOf(alias),
    name: textOf(name),
    entry: textOf(entry),
    language: textOf(language),
    args: listOf(args).map(String),
    stages: listOf(stages).map(String),
    failFast: isTrue(failFast),
  };
}

/** pre-commit reads YAML 1.1, in which `yes` and `on` are true as well. */
function isTrue(value: unknown): boolean {
  return value === true || /^(?:yes|on)$/i.test(textOf(value) ?? '');
}
