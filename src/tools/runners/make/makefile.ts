// Reads the subset of make that docs/scripts.md states. Whatever else a Makefile computes becomes `UNKNOWN`.
import path from 'node:path';
import {readScript} from '../../../workspace/read-script.js';

/** Stands for text that only make can work out. A shell sees it as a variable with no known value. */
export const UNKNOWN = '$COMPUTED_BY_MAKE';
const MAX_DEPTH = 10;
const BUILT_IN = {MAKE: 'make', CC: 'cc', CXX: 'g++', AR: 'ar', RM: 'rm -f'};

const ASSIGNMENT = /^\s*(?:(?:export|override)\s+)*([\w.-]+)\s*(::?=|[?+!]?=)\s*(.*)/;
const RULE = /^([^:=]+)::?(?![:=])([^;=]*)(?:;(.*))?$/;
/** `$$`, `$@`, `$(NAME)` or `$(function …)`, whose brackets may nest three deep. */
const REFERENCE = /\$(?:[^({]|\{[^}]*\}|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))/g;
const SHELL_OPERATOR = /[;|&]/;

export interface Rule {
  readonly needs: string[];
  /** Its lines, with their variables not yet expanded. */
  readonly recipe: string[];
}

export class Makefile {
  /** By target, in the order of the file. A pattern rule's target has a `%`. */
  readonly rules = new Map<string, Rule>();
  /** It includes or computes rules that lintpipe has not seen, so any target may need more than it knows. */
  hasUnreadRules = false;
  readonly #folder: string;
  readonly #variables = new Map<string, string>(Object.entries(BUILT_IN));
  /** What the other branches of a conditional have set a variable to. */
  readonly #otherValues = new Map<string, string>();
  readonly #overrides: ReadonlyMap<string, string>;

  /** `overrides` are the variables of the command line. Undefined if the file cannot be read. */
  static read(file: string, folder: string, overrides: ReadonlyMap<string, string>): Makefile | undefined {
    const makefile = new Makefile(folder, overrides);
    return makefile.#include(file, 0) ? makefile : undefined;
  }

  private constructor(folder: string, overrides: ReadonlyMap<string, string>) {
    this.#folder = folder;
    this.#overrides = overrides;
    this.#variables.set('CURDIR', folder);
  }

  get defaultGoal(): string | undefined {
    return this.#variables.get('.DEFAULT_GOAL') ?? [...this.rules.keys()].find(name => !/^\.[^/]*$|%/.test(name));
  }

  /** `automatic` has the values of `$@` and its kin. */
  expand(text: string, automatic: Readonly<Record<string, string>> = {}): string {
    return this.#expand(text, name =>
      Object.hasOwn(automatic, name) ? automatic[name]?.replaceAll('$', '$$$$') : this.#valueOf(name),
    );
  }

  #valueOf(name: string): string | undefined {
    return this.#overrides.get(name) ?? this.#variables.get(name);
  }

  /** As a list of targets, a variable has the values of all the branches that set it. */
  #allValuesOf(name: string): string | undefined {
    const others = this.#overrides.has(name) ? undefined : this.#otherValues.get(name);
    return others ? `${this.#valueOf(name) ?? ''}${others}` : this.#valueOf(name);
  }

  #expand(text: string, valueOf: (name: string) => string | undefined, depth = 0): string {
    return text.replaceAll(REFERENCE, reference => {
      const name = reference.slice(1).replace(/^[({](.*)[)}]$/s, '$1');
      if (name === '$') return '$';
      const value = valueOf(name);
      if (value !== undefined && depth < MAX_DEPTH) return this.#expand(value, valueOf, depth + 1);
      const isUnset = /^\w+$/.test(name) && value === undefined && !this.hasUnreadRules && !(name in process.env);
      if (isUnset) return '';
      // The extension tells a link of object files from a command that also compiles sources.
      const extension = /^wildcard .*(\.\w+)$/.exec(name)?.[1];
      if (extension !== undefined) return UNKNOWN + extension;
      // A function such as `foreach` may write further commands.
      return SHELL_OPERATOR.test(name) && !name.startsWith('shell ') ? `; ${UNKNOWN}` : UNKNOWN;
    });
  }

  #include(file: string, depth: number): boolean {
    const text = depth < MAX_DEPTH ? readScript(path.resolve(this.#folder, file)) : undefined;
    if (text === undefined) return false;
    const lines = text
      .replaceAll(/^\s*define\s+(\S+).*?^\s*endef/gms, (_, name: string) => `${name} = ; $${UNKNOWN}`)
      .replaceAll(/\\\r?\n\s*/g, ' ')
      .split(/\r?\n/);

    let current: Rule[] = [];
    let conditionals = 0;
    for (const line of lines) {
      if (line.startsWith('\t') && current.length > 0) {
        for (const {recipe} of current) recipe.push(line);
        continue;
      }
      const statement = line.replace(/(?<!\\)#.*/, '').trim();
      // Both branches of a conditional are read, which can only add to the work that may be left.
      if (/^ifn?(?:eq|def)\b/.test(statement)) conditionals++;
      else if (/^endif\b/.test(statement)) conditionals--;
      else if (statement !== '' && !/^else\b/.test(statement))
        current = this.#statement(statement, conditionals > 0, depth);
    }
    return true;
  }

  /** Returns the rules that the recipe below the statement belongs to. */
  #statement(statement: string, isConditional: boolean, depth: number): Rule[] {
    const [, name, operator = '', value = ''] = ASSIGNMENT.exec(statement) ?? [];
    const [, optional, files] = /^(-|s)?include\s+(.*)/.exec(statement) ?? [];
    if (name !== undefined) this.#assign(name, operator, value, isConditional);
    else if (files !== undefined) this.#includeAll(files, optional !== undefined, depth);
    else if (/^\$[({](?!(?:info|warning|error|shell) )[^:]*$|\$[({]eval /.test(statement)) this.hasUnreadRules = true;
    else return this.#rule(statement);
    return [];
  }

  #assign(name: string, operator: string, value: string, isConditional: boolean): void {
    const earlier = this.#variables.get(name);
    const inherited = earlier ?? process.env[name];
    if (operator === '+=') this.#variables.set(name, `${inherited ?? ''} ${value}`);
    else if (operator === '!=') this.#variables.set(name, '$(shell …)');
    else if (operator === '?=') this.#variables.set(name, inherited ?? value);
    // Of the values that a variable may have, a chain of commands is the one that can leave work undone.
    else if (isConditional && SHELL_OPERATOR.test(earlier ?? '')) return;
    else {
      const others = isConditional && earlier !== undefined ? `${this.#otherValues.get(name) ?? ''} ${earlier}` : '';
      this.#otherValues.set(name, others);
      this.#variables.set(name, operator === '=' ? value : this.expand(value).replaceAll('$', '$$$$'));
    }
  }

  #includeAll(files: string, isOptional: boolean, depth: number): void {
    // A compiler's lists of headers hold no recipes.
    if (isOptional && /\.d\b|dep/i.test(files)) return;
    for (const file of wordsIn(this.expand(files))) {
      const isLiteral = !/[$*]/.test(file);
      if (!isLiteral || !(this.#include(file, depth + 1) || isOptional)) this.hasUnreadRules = true;
    }
  }

  #rule(statement: string): Rule[] {
    const [head = '', ...inline] = statement.split(';');
    const expanded = this.#expand(head, name => this.#allValuesOf(name));
    // `$(OBJECTS): %.o: %.c` is read as the pattern rule in it.
    const [, targets = '', needs = ''] = RULE.exec(expanded.replace(/^[^:]*:\s*(?=\S*%\S*\s*:)/, '')) ?? [];
    return wordsIn(targets).map(target => {
      const rule = this.rules.get(target) ?? {needs: [], recipe: []};
      rule.needs.push(...wordsIn(needs).filter(need => need !== '|'));
      if (inline.length > 0) rule.recipe.push(inline.join(';'));
      if (target.includes(UNKNOWN) && !target.includes('%')) this.hasUnreadRules = true;
      this.rules.set(target, rule);
      return rule;
    });
  }
}

function wordsIn(text: string): string[] {
  return text.split(/\s+/).filter(Boolean);
}
