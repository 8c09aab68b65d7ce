import {existsSync} from 'node:fs';
import path from 'node:path';
import {ancestors} from '../../../workspace/find-up.js';
import {readToml, readYaml} from '../../../workspace/read-data.js';
import {fieldsOf, listOf, textOf} from '../data.js';

const NAMES = ['lefthook', '.lefthook', '.config/lefthook'];
const EXTENSIONS = ['yml', 'yaml', 'json', 'toml'];

export interface Hook {
  readonly name: string;
  readonly isPiped: boolean;
  readonly jobs: readonly Job[];
}

export interface Job {
  readonly name: string;
  /** Absent for a script or a group. */
  readonly run: string | undefined;
  /** Absolute. */
  readonly folder: string;
}

/** The hooks of the config in this folder or above it, and those of its `-local` twin. */
export function readHooks(cwd: string): Hook[] {
  for (const folder of ancestors(cwd)) {
    const files = NAMES.flatMap(name => [name, `${name}-local`])
      .flatMap(name => EXTENSIONS.map(extension => path.join(folder, `${name}.${extension}`)))
      .filter(file => existsSync(file));
    if (files.length > 0) return files.flatMap(file => hooksIn(file, folder));
  }
  return [];
}

function hooksIn(file: string, top: string): Hook[] {
  const data = file.endsWith('.toml') ? readToml(file) : readYaml(file);
  return Object.entries(fieldsOf(data)).map(([name, hook]) => {
    const {piped, commands, scripts, jobs} = fieldsOf(hook);
    const named = Object.entries({...fieldsOf(commands), ...fieldsOf(scripts)}).map(([key, job]) => ({
      name: key,
      ...fieldsOf(job),
    }));
    return {name, isPiped: piped === true, jobs: [...named, ...listOf(jobs)].map(job => toJob(job, top))};
  });
}

function toJob(data: unknown, top: string): Job {
  const {name, run, root} = fieldsOf(data);
  return {
    name: textOf(name) ?? textOf(run) ?? 'a job',
    run: textOf(run),
    folder: path.resolve(top, textOf(root) ?? '.'),
  };
}
