// The commands that a project's package scripts and Makefile run.
import path from 'node:path';
import {type Program, programsIn} from '../chains/flow.js';
import {Follower} from '../chains/follow.js';
import {scanCommandLine} from '../config/words.js';
import {textIn} from '../tools/builds/projects.js';
import type {Registry} from '../tools/lookup/registry.js';
import {programName} from '../tools/runners/launchers.js';
import {packageAround} from '../tools/runners/packages/scripts.js';
import type {Project} from './project.js';

/** A program that the project runs. */
export interface ProjectCommand extends Pick<Program, 'words' | 'cwd' | 'tool'> {
  /** What runs it, such as `the script "lint"`. */
  readonly source: string;
  /** What the script is for, by its name. */
  readonly purpose: 'check' | 'fix' | 'build' | 'other';
  readonly isHook?: boolean;
  readonly env?: Readonly<Record<string, string>>;
  /** Globs of the files that it is not given. */
  readonly excluded?: readonly string[];
  readonly note?: string;
}

const CHECKS =
  /lint|check|type|test|format|fmt|style|spell|verify|validate|vet|clippy|prettier|tsc|knip|\b(?:ci|qa)\b/i;
const FIXES = /fix(?!ture)|write/i;
const BUILDS = /build|compile/i;
const NEVER_ENDS_OR_SHIPS =
  /\b(?:watch|dev|start|serve|(?:pre|post)?(?:install|release|publish\w*|version)|prepare)\b/i;
const MAKE_TARGET = /^([\w-]+) *:(?!=)/gm;

export function scriptCommands(project: Project, tools: Registry): ProjectCommand[] {
  return [
    ...[project.root, ...project.members].flatMap(folder => packageCommands(folder, tools)),
    ...makeCommands(project.root, tools),
  ];
}

/** The programs in a line of shell, also behind the scripts that it runs. */
export function programsOf(text: string, cwd: string, tools: Registry): Program[] {
  return [...programsIn(new Follower(tools).plan({kind: 'script', text, cwd}))].filter(({unread}) => !unread);
}

function packageCommands(folder: string, tools: Registry): ProjectCommand[] {
  const around = packageAround(folder);
  if (around?.folder !== folder) return [];
  const scripts = Object.entries(around.scripts).filter(([name]) => !NEVER_ENDS_OR_SHIPS.test(name));
  const commands = scripts.flatMap(([name, text]) => {
    if (typeof text !== 'string') return [];
    return programsOf(text, folder, tools).map(program => ({
      ...program,
      source: `the script "${name}"`,
      purpose: purposeOf(name),
      env: variablesFor(program, text),
      isDirect: text.includes(programName(program.words[0] ?? '')),
    }));
  });
  // The script that holds a command names it better than one that only calls that script.
  return commands.toSorted((one, other) => Number(other.isDirect) - Number(one.isDirect));
}

function makeCommands(root: string, tools: Registry): ProjectCommand[] {
  const targets = [...(textIn(path.join(root, 'Makefile')) ?? '').matchAll(MAKE_TARGET)].map(([, name = '']) => name);
  return targets
    .filter(name => CHECKS.test(name) && !NEVER_ENDS_OR_SHIPS.test(name))
    .flatMap(name =>
      programsOf(`make ${name}`, root, tools).map(program => ({
        ...program,
        source: `"make ${name}"`,
        purpose: purposeOf(name),
      })),
    );
}

function purposeOf(name: string): ProjectCommand['purpose'] {
  if (FIXES.test(name)) return 'fix';
  if (BUILDS.test(name)) return 'build';
  return CHECKS.test(name) ? 'check' : 'other';
}

/** Those that are set in front of the program, as in `cross-env TIMING=1 eslint`. */
function variablesFor({words: [program]}: Program, script: string): Record<string, string> | undefined {
  const {tokens} = scanCommandLine(script);
  const end = tokens.findIndex(({text}) => text === program);
  const before = tokens.slice(0, Math.max(end, 0));
  const own = before.slice(before.findLastIndex(({isOperator}) => isOperator) + 1);
  const pairs = own.map(({text}) => /^([A-Z_][A-Z\d_]*)=([^$]*)$/.exec(text)).filter(match => match !== null);
  return pairs.length > 0 ? Object.fromEntries(pairs.map(([, name = '', value = '']) => [name, value])) : undefined;
}
