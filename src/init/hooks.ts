// The commands that a project's .pre-commit-config.yaml runs.
import path from 'node:path';
import type {JsonObject} from '../model/parser.js';
import {object, objects, string} from '../shapes/json.js';
import {commandLine} from '../text/command-words.js';
import type {Registry} from '../tools/lookup/registry.js';
import {readYaml} from '../workspace/read-data.js';
import {leadingWords} from './entry.js';
import type {Project} from './project.js';
import {type ProjectCommand, programsOf} from './scripts.js';

/** A plain path in a regular expression: its anchor, the path, and its end. */
const PLAIN_PATH = /^(\^(?!\.\*))?\^?(?:\.\*)?((?:[\w/-]|\\[./-]|\.(?![*+]))+)(\.\*\$?|\$)?$/;

export function hookCommands(project: Project, tools: Registry): ProjectCommand[] {
  const config = object(readYaml(path.join(project.root, '.pre-commit-config.yaml')));
  const hooks = objects(config.repos).flatMap(({hooks: listed}) => objects(listed));
  return hooks.filter(runsOnCommit).flatMap(hook => {
    const {targets, excluded, note} = filesOf(hook, config);
    return programsOfHook(hook, project, tools).map(program => ({
      ...program,
      words: [...program.words, ...(program.tool ? targets : [])],
      source: `the pre-commit hook "${String(hook.id)}"`,
      purpose: 'check' as const,
      isHook: true,
      excluded,
      note,
    }));
  });
}

function runsOnCommit({stages, id}: JsonObject): boolean {
  const isManual = Array.isArray(stages) && stages.every(stage => stage === 'manual' || stage === 'commit-msg');
  return !isManual && id !== 'lintpipe';
}

function programsOfHook(
  hook: JsonObject,
  project: Project,
  tools: Registry,
): Pick<ProjectCommand, 'words' | 'cwd' | 'tool'>[] {
  const cwd = project.root;
  const id = String(hook.id);
  const args = Array.isArray(hook.args) ? hook.args.map(String) : [];
  const entry = string(hook.entry);
  if (entry !== undefined) return programsOf(`${entry} ${commandLine(args)}`, cwd, tools);
  for (const tool of tools.all()) {
    const setup = tool.setups?.(project.placeAt(cwd)).find(({hooks}) => hooks?.includes(id));
    if (setup) return [{words: [...leadingWords(setup.check), ...args], cwd, tool}];
  }
  return [{words: [id], cwd}];
}

/** pre-commit picks files by regular expressions. Those that only list paths have globs that mean the same. */
function filesOf(hook: JsonObject, config: JsonObject): {targets: string[]; excluded: string[]; note?: string} {
  const included = string(hook.files) ?? string(config.files);
  const folders = included === undefined ? [] : toGlobs(included)?.map(glob => /^([^*]+)\/\*\*$/.exec(glob)?.[1]);
  const targets = folders?.every(folder => folder !== undefined) ? folders : undefined;
  const patterns = [config.exclude, hook.exclude].flatMap(pattern => string(pattern) ?? []);
  const lost = [...(targets ? [] : [included]), ...patterns.filter(pattern => !toGlobs(pattern))];
  const quoted = lost.map(pattern => JSON.stringify(pattern)).join(' and ');
  return {
    targets: targets ?? [],
    excluded: patterns.flatMap(pattern => toGlobs(pattern) ?? []),
    note: lost.length > 0 ? `The hook picks its files by ${quoted}. Put globs for that in "files".` : undefined,
  };
}

function toGlobs(pattern: string): string[] | undefined {
  const compact = pattern.startsWith('(?x)') ? pattern.slice(4).replaceAll(/#.*|\s/g, '') : pattern;
  const [, before = '', choices = compact, after = ''] = /^([^(|]*)\((?:\?:)?([^()]*)\)([^(|]*)$/.exec(compact) ?? [];
  const globs = choices.split('|').map(choice => {
    const [, anchor, escaped, end] = PLAIN_PATH.exec(before + choice + after) ?? [];
    if (escaped === undefined) return undefined;
    const name = escaped.replaceAll('\\', '');
    const start = anchor ? name : `**/*${name}`;
    if (end === '$') return start;
    return name.endsWith('/') ? `${start}**` : `${start}*{,/**}`;
  });
  return globs.every(glob => glob !== undefined) ? globs : undefined;
}
