import path from 'node:path';
import {readScript} from './read-script.js';
import {scriptSteps} from './shell.js';
import {inTurn, masked, operands, type Scope, type Step, valueOf} from './step.js';

const MAX_TARGETS = 200;

interface Rule {
  readonly needs: string[];
  readonly recipe: string[];
}

/** The recipes of make's goals, as far as plain rules and variables tell. */
export function makeSteps(args: readonly string[], scope: Scope): Step[] | undefined {
  const cwd = path.resolve(scope.cwd, valueOf(args, '-C', '--directory') ?? '.');
  const names = valueOf(args, '-f', '--file', '--makefile') ?? ['GNUmakefile', 'makefile', 'Makefile'];
  const text = [names]
    .flat()
    .map(name => readScript(path.resolve(cwd, name)))
    .find(Boolean);
  if (text === undefined) return undefined;
  const rules = readRules(text);
  const goals = operands(args, ['-C', '-f', '--directory', '--file', '--makefile']).filter(
    word => !/=|^\d+$/.test(word),
  );
  const letters = args.filter(word => /^-[a-z]+$/.test(word)).join('');
  const has = (letter: string, flag: string) => letters.includes(letter) || args.includes(flag);

  const done = new Set<string>();
  const together = (targets: readonly string[]): Step[] => {
    const groups = targets.map(stepsOf);
    return has('k', '--keep-going') ? groups.flat() : inTurn(groups, '--keep-going');
  };
  function stepsOf(target: string): Step[] {
    const rule = rules.get(target);
    if (!rule || done.has(target) || done.size > MAX_TARGETS) return [];
    done.add(target);
    return inTurn([
      together(rule.needs),
      ...rule.recipe.map(line => {
        const [, marks = '', script = ''] = /^([@+\-\s]*)(.*)/s.exec(line) ?? [];
        const steps = scriptSteps(script, {...scope, cwd});
        return marks.includes('-') || has('i', '--ignore-errors') ? masked(steps) : steps;
      }),
    ]);
  }
  const steps = together(goals.length > 0 ? goals : [...rules.keys()].filter(name => !/^\.|%/.test(name)).slice(0, 1));
  return done.size > 0 ? steps : undefined;
}

function readRules(text: string): Map<string, Rule> {
  const lines = text.replaceAll(/\\\r?\n/g, ' ').split(/\r?\n/);
  const assignments = lines.map(line => /^(\w+) *[:?]*= *(.*)/.exec(line)).filter(match => match !== null);
  const variables = new Map([['MAKE', 'make'], ...assignments.map(([, name, value]) => [name, value] as const)]);
  const filled = (line: string) =>
    line.replaceAll(/\$[({](\w+)[)}]/g, (whole, name: string) => variables.get(name) ?? whole);

  const rules = new Map<string, Rule>();
  let current: Rule[] = [];
  for (const line of lines.map(filled).map(filled)) {
    if (line.startsWith('\t')) for (const {recipe} of current) recipe.push(line);
    const [, targets, needs = ''] = /^([^\t#=:][^#=:]*)::?(?![:=])([^#;=]*)(?:[#;]|$)/.exec(line) ?? [];
    if (targets === undefined) continue;
    current = targets
      .trim()
      .split(/\s+/)
      .map(target => {
        const rule = rules.get(target) ?? {needs: [], recipe: []};
        rule.needs.push(...needs.split(/\s+/));
        rules.set(target, rule);
        return rule;
      });
  }
  return rules;
}
