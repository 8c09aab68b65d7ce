import {existsSync} from 'node:fs';
import path from 'node:path';
import {type Command, forEachChild, type ParsedScript, type SyntaxNode, type Word, type WordPart} from 'unbash';
import {ancestors} from '../workspace/find-up.js';

const MAX_TURNS = 50;

/** What is known of a shell at one point of its script. A value that is not known keeps its `$`. */
export class ShellState {
  cwd = '';
  exitsOnError = false;
  failsOnAnyInPipe = false;
  functions = new Map<string, SyntaxNode>();
  #variables = new Map<string, string>();
  #args: readonly string[] | undefined;
  #earlierFolders: readonly string[] = [];

  static at(start: {cwd: string; flags?: readonly string[]; file?: string; args?: readonly string[]}): ShellState {
    const state = new ShellState();
    state.cwd = start.cwd;
    state.#args = start.args;
    state.setOptions(start.flags ?? [], false);
    for (const name of ['0', 'BASH_SOURCE']) state.assign(name, start.file);
    return state;
  }

  copy(): ShellState {
    const copy = Object.assign(new ShellState(), this, {functions: new Map(this.functions)});
    copy.#variables = new Map(this.#variables);
    copy.#args = this.#args;
    copy.#earlierFolders = this.#earlierFolders;
    return copy;
  }

  assign(name: string, value: string | undefined): void {
    this.#variables.set(name, value ?? `\${${name}}`);
  }

  /** Takes in a command's assignments, and returns its words. */
  run({name, prefix, args}: Command, isConditional: boolean): string[] {
    const words = [name ?? [], args].flat().flatMap(word => (word.type === 'Word' ? this.#fields(word) : []));
    for (const item of name ? args : prefix) {
      if (item.type !== 'Assignment') continue;
      const isPlain = item.value.type === 'Word' && !item.append && !isConditional;
      this.assign(item.name, isPlain ? this.#text(item.value) : undefined);
    }
    if (words[0] === 'read') for (const variable of words) this.assign(variable, undefined);
    return words;
  }

  /** Undefined unless the list is written out. */
  loopValues(list: readonly Word[] | undefined): string[] | undefined {
    const values = list?.flatMap(word => this.#fields(word));
    return values && values.length <= MAX_TURNS && !values.some(value => /[$*?[{`]/.test(value)) ? values : undefined;
  }

  withArguments<Result>(args: readonly string[], work: () => Result): Result {
    const outer = this.#args;
    this.#args = args;
    const result = work();
    this.#args = outer;
    return result;
  }

  forgetArguments(): void {
    this.#args = undefined;
  }

  /** Returns false if the options are no longer known, because the command may or may not run. */
  setOptions(flags: readonly string[], isConditional: boolean): boolean {
    const errexit = flags.findLast((flag, at) => /^[-+][a-z]*e[a-zA-Z]*$/i.test(flag) || flags[at + 1] === 'errexit');
    const pipefail = flags.findLast((_, at) => flags[at + 1] === 'pipefail');
    if (flags.includes('--')) this.forgetArguments();
    this.exitsOnError = errexit?.startsWith('-') ?? this.exitsOnError;
    this.failsOnAnyInPipe = pipefail?.startsWith('-') ?? this.failsOnAnyInPipe;
    return !isConditional || (errexit ?? pipefail) === undefined;
  }

  /** After a `cd` to a name that is not known, the folder's path has a `$`, so no script is found in it. */
  changeFolder([command, ...args]: readonly string[]): void {
    const folder = args.find(word => !/^-./.test(word)) ?? '$HOME';
    const goesBack = command === 'popd' || folder === '-';
    const next = goesBack ? (this.#earlierFolders.at(-1) ?? this.cwd) : path.resolve(this.cwd, folder);
    this.#earlierFolders = goesBack ? this.#earlierFolders.slice(0, -1) : [...this.#earlierFolders, this.cwd];
    this.cwd = next;
  }

  /** The words that one word becomes. */
  #fields(word: Word): readonly string[] {
    if (/^"?\$\{?[@*]\}?"?$/.test(word.text) && this.#args) return this.#args;
    const text = this.#text(word);
    const isSplit = word.text.startsWith('$') && !text.includes('$');
    return isSplit ? text.split(/\s+/).filter(Boolean) : [text];
  }

  #text(word: Word): string {
    return word.parts?.map(part => this.#partText(part)).join('') ?? word.value;
  }

  #partText(part: WordPart): string {
    if (part.type === 'DoubleQuoted') return part.parts.map(inner => this.#partText(inner)).join('');
    if (part.type === 'SimpleExpansion') return this.#value(part.text.slice(1)) ?? part.text;
    if (part.type === 'CommandExpansion') return this.#printedFolder(part.script) ?? '$(…)';
    if (part.type !== 'ParameterExpansion') return 'value' in part ? part.value : part.text;

    const {parameter, operation, prefix, text} = part;
    const value = prefix ? undefined : this.#value(parameter);
    if (!operation) return value ?? text;
    if (text.endsWith('%/*}') && value !== undefined) return path.dirname(value);
    const takesDefault = operation.type === 'Default' && /[-=]/.test(operation.operator) && !(parameter in process.env);
    return takesDefault ? (value ?? this.#text(operation.operand)) : '${…}';
  }

  #value(name: string): string | undefined {
    if (name === 'PWD') return this.cwd;
    return /^[1-9]$/.test(name) ? this.#args?.[Number(name) - 1] : this.#variables.get(name);
  }

  /** What the usual ways to find a project's folder print, such as `$(cd "$(dirname "$0")" && pwd)`. */
  #printedFolder(script: ParsedScript | undefined): string | undefined {
    const inner = this.copy();
    const commands = script?.commands.flatMap(({command}) => (command.type === 'AndOr' ? command.commands : command));
    let printed: string | undefined;
    for (const command of commands ?? []) {
      const words = command.type === 'Command' ? inner.run(command, false) : [];
      const [name, last = ''] = [words[0], words.at(-1)];
      if (name === 'cd') inner.changeFolder(words);
      else if (last.includes('$')) return undefined;
      else if (name === 'pwd') printed = inner.cwd;
      else if (name === 'dirname') printed = path.dirname(last);
      else if (name === 'realpath' || name === 'readlink') printed = path.resolve(inner.cwd, last);
      else if (last === '--show-toplevel') printed = [...ancestors(inner.cwd)].find(isRepository);
      else return undefined;
    }
    return printed;
  }
}

/** The scripts of the outermost `$( )` and `<( )` in a node. One that could not be parsed is undefined. */
export function substitutionsIn(node: SyntaxNode): (ParsedScript | undefined)[] {
  if ('script' in node) return [node.script];
  const found: (ParsedScript | undefined)[] = [];
  forEachChild(node, child => void found.push(...substitutionsIn(child)));
  return found;
}

function isRepository(folder: string): boolean {
  return existsSync(path.join(folder, '.git'));
}
