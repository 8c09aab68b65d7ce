import path from 'node:path';
import {scanCommandLine, type Token} from '../config/words.js';
import {inTurn, masked, type Scope, skipping, type Step} from './step.js';

/** They check nothing, so nothing is lost where they do not run. */
const TRIVIAL = new Set([
  ':',
  '[',
  '[[',
  'test',
  'true',
  'false',
  'echo',
  'printf',
  'exit',
  'return',
  'cd',
  'pushd',
  'popd',
  'set',
  'export',
  'local',
  'unset',
  'rm',
  'mkdir',
  'touch',
  'sleep',
  'wait',
  'trap',
  'tee',
  'for',
  'case',
  'esac',
  'function',
]);
const OPENERS = new Map([
  ['(', ')'],
  ['{', '}'],
  ['do', 'done'],
  ['if', 'fi'],
]);

interface Part {
  readonly steps: Step[];
  /** It ends the script, as `exit` does. */
  readonly exits: boolean;
  /** The steps on whose failure the script ends. */
  readonly ending: Step[];
}

/** The steps of a shell script, as far as its text tells. `flags` are those that the shell was started with. */
export function scriptSteps(script: string, scope: Scope, flags: readonly string[] = []): Step[] {
  return new ShellReader(scanCommandLine(script, {shell: true}).tokens, scope, flags).list(undefined).steps;
}

class ShellReader {
  readonly #tokens: readonly Token[];
  readonly #scope: Scope;
  readonly #left: string[] = [];
  #at = 0;
  #cwd: string;
  #errexit = false;
  #pipefail = false;

  constructor(tokens: readonly Token[], scope: Scope, flags: readonly string[]) {
    this.#tokens = tokens;
    this.#scope = scope;
    this.#cwd = scope.cwd;
    this.#set(flags);
  }

  /** Commands that follow each other, up to and with the word `closer`. */
  list(closer: string | undefined): Part {
    const parts: Part[] = [];
    while (this.#at < this.#tokens.length && !this.#take(closer)) {
      if (this.#tokens[this.#at]?.isOperator && this.#tokens[this.#at]?.text !== '(') this.#at++;
      else parts.push(this.#andOr());
    }
    const ending: Step[] = [];
    const steps = parts.flatMap((part, index) =>
      part.steps.map(step => {
        if (!part.ending.includes(step)) return index === parts.length - 1 ? step : {...step, fatal: false};
        const stopping = skipping(
          {...step, fatal: true},
          parts.slice(index + 1).flatMap(later => later.steps),
        );
        ending.push(stopping);
        return stopping;
      }),
    );
    return {steps, ending, exits: parts.some(({exits}) => exits)};
  }

  #andOr(): Part {
    let {steps, ending, exits} = this.#pipeline();
    for (let operator; (operator = this.#take('&&') ?? this.#take('||'));) {
      while (this.#take('\n'));
      const next = this.#pipeline();
      const isGuard = operator === '||' && next.exits;
      ending = [...(isGuard ? steps.filter(({fatal}) => fatal) : []), ...next.ending];
      steps = operator === '&&' ? inTurn([steps, next.steps]) : [...(isGuard ? steps : masked(steps)), ...next.steps];
      exits = next.exits;
    }
    return {steps, ending, exits};
  }

  #pipeline(): Part {
    const first = this.#command();
    if (!this.#take('|')) return first;
    const rest = this.#pipeline();
    const piped = masked(first.steps).map(step => ({...step, isPiped: true}));
    if (!this.#pipefail) return {...rest, steps: [...piped, ...rest.steps]};
    return {...rest, steps: [...first.steps, ...rest.steps], ending: [...first.ending, ...rest.ending]};
  }

  #command(): Part {
    while (this.#take('then') ?? this.#take('else') ?? this.#take('elif') ?? this.#take('!') ?? this.#take('while'));
    const opener = this.#tokens[this.#at]?.text ?? '';
    if (OPENERS.has(opener)) return this.#group(opener);

    const words = [];
    for (let token; (token = this.#tokens[this.#at]) && !token.isOperator; this.#at++) words.push(token.text);
    const [program = '', first = '.'] = words;
    if (program === 'popd' || (program === 'cd' && first === '-')) this.#cwd = this.#left.pop() ?? this.#cwd;
    else if (program === 'cd' || program === 'pushd') this.#enter(first);
    if (program === 'set') this.#set(words);
    const steps = TRIVIAL.has(program) ? [] : this.#scope.expand(words, this.#cwd);
    return {steps, exits: program === 'exit', ending: this.#errexit ? steps.filter(({fatal}) => fatal) : []};
  }

  #enter(folder: string): void {
    this.#left.push(this.#cwd);
    // Such a name nearly always leads to the project's root, where scripts are started.
    this.#cwd = /^(?:\$[({]?[A-Z]|\$\(|`)/.test(folder) ? this.#scope.cwd : path.resolve(this.#cwd, folder);
  }

  #group(opener: string): Part {
    const cwd = this.#cwd;
    this.#at++;
    const part = this.list(OPENERS.get(opener));
    if (opener === '(') this.#cwd = cwd;
    // As in `if ! lint; then exit 1; fi`.
    if (opener === 'if' && part.exits) return {...part, ending: part.steps};
    if (opener !== 'do') return part;
    const steps = part.steps.map(step =>
      part.ending.includes(step) ? skipping({...step, repeats: true}, [step]) : step,
    );
    return {steps, exits: false, ending: steps.filter(({repeats}) => repeats)};
  }

  #set(flags: readonly string[]): void {
    const errexit = flags.findLast((flag, at) => /^[-+][a-z]*e[a-z]*$/.test(flag) || flags[at + 1] === 'errexit');
    this.#errexit = errexit?.startsWith('-') ?? this.#errexit;
    this.#pipefail = flags.findLast((_, at) => flags[at + 1] === 'pipefail')?.startsWith('-') ?? this.#pipefail;
  }

  #take(text: string | undefined): string | undefined {
    if (text === undefined || this.#tokens[this.#at]?.text !== text) return undefined;
    this.#at++;
    return text;
  }
}
