// Reads the subset of the shell's language that docs/scripts.md states. Anything else becomes an unread program.
import path from 'node:path';
import {type AndOr, type Command, type If, parse, type Pipeline, type SyntaxNode} from 'unbash';
import {readScript} from '../workspace/read-script.js';
import {EITHER, FAIL, type Flow, type Leave, PASS, scope, sequence, unreadScript} from './flow.js';
import {ShellState, substitutionsIn} from './shell-state.js';

/** They check nothing, so nothing is lost where they do not run. */
const HARMLESS =
  /^(?::|true|echo|printf|rm|mkdir|cp|mv|ln|touch|chmod|sleep|tee|shopt|umask|unset|export|local|declare|readonly)$/;
/** They check nothing either, but their status may be anything. */
const QUESTION = /^(?:\[|test|read|which|type|hash|let|getopts)$/;
/** Within `$( )`, these only make words for another command. */
const MAKES_WORDS =
  /^(?:git|find|ls|cat|grep|sed|awk|cut|tr|sort|head|tail|wc|pwd|date|dirname|basename|realpath|readlink|mktemp|uname|nproc)$/;
/** Scripts that are sourced only to set variables. */
const SETS_UP = /(?:^|\/)(?:activate|nvm\.sh|\.cargo\/env)$/;
const MAX_NESTING = 60;

export interface ShellStart {
  readonly text: string;
  readonly cwd: string;
  /** Those that the shell is started with, such as `-e`. */
  readonly flags?: readonly string[];
  /** The script's own path and arguments. */
  readonly file?: string;
  readonly args?: readonly string[];
}

type FollowCommand = (words: readonly string[], cwd: string) => Flow;

/** Where a command stands. */
interface Place {
  readonly state: ShellState;
  readonly follow: FollowCommand;
  readonly nesting: number;
  /** Its status is tested, so `set -e` does not apply. */
  readonly isTested?: boolean;
  /** It may or may not run, so what it sets is not known afterwards. */
  readonly isConditional?: boolean;
  readonly isSubstituted?: boolean;
}

export function readShell(start: ShellStart, follow: FollowCommand): Flow {
  return scope('exit', readText(start.text, {state: ShellState.at(start), follow, nesting: 0}));
}

function readText(text: string, place: Place): Flow {
  const script = parse(text.replaceAll('\r\n', '\n'));
  return script.errors?.length ? unreadScript([text], place.state.cwd) : read(script, place);
}

function read(node: SyntaxNode, outer: Place): Flow {
  const place = {...outer, nesting: outer.nesting + 1};
  if (place.nesting > MAX_NESTING) return unreadScript(['a script that calls itself'], place.state.cwd);
  switch (node.type) {
    case 'Script':
    case 'CompoundList':
      return sequence(...node.commands.map(statement => read(statement, outer)));
    case 'Statement':
      if (!node.background) return read(node.command, outer);
      return {kind: 'sequence', steps: [inSubshell(node.command, place), PASS], isInBackground: true};
    case 'BraceGroup':
      return read(node.body, place);
    case 'Redirected':
      return read(node.command, place);
    case 'Subshell':
      return endingOnFailure(inSubshell(node.body, place), place);
    case 'AndOr':
      return readAndOr(node, place);
    case 'Pipeline':
      return readPipeline(node, place);
    case 'If':
      return readIf([node, ...node.elif], node.else, place);
    case 'Case': {
      const bodies = node.items.map(({body}) => read(body, {...place, isConditional: true}));
      return bodies.reduceRight(
        (ifFailed, ifPassed) => ({kind: 'branch', test: EITHER, ifPassed, ifFailed, isQuestion: true}),
        PASS,
      );
    }
    case 'For':
      return readLoop(place, node.body, place.state.loopValues(node.wordlist), value =>
        place.state.assign(node.name.value, value),
      );
    case 'While':
      return sequence(read(node.clause, {...place, isTested: true}), readLoop(place, node.body));
    case 'Function':
      place.state.functions.set(node.name.value, node.body);
      return PASS;
    case 'TestCommand':
    case 'ArithmeticCommand':
      return endingOnFailure(sequence(...readSubstitutions(node, place), EITHER), place);
    case 'Command':
      return endingOnFailure(readCommand(node, place), place);
    default:
      return unreadScript([node.type.toLowerCase()], place.state.cwd);
  }
}

function inSubshell(node: SyntaxNode, place: Place): Flow {
  return scope('exit', read(node, {...place, state: place.state.copy(), isConditional: false}));
}

function endingOnFailure(test: Flow, {state, isTested}: Place): Flow {
  return state.exitsOnError && !isTested ? {kind: 'branch', test, ifFailed: {kind: 'leave', by: 'exit'}} : test;
}

function readAndOr({commands, operators}: AndOr, place: Place): Flow {
  const flows = commands.map((command, index) => {
    const isTested = place.isTested === true || index < commands.length - 1;
    return read(command, {...place, isTested, isConditional: place.isConditional === true || index > 0});
  });
  return flows.reduce((test, next, index) =>
    operators[index - 1] === '&&' ? {kind: 'branch', test, ifPassed: next} : {kind: 'branch', test, ifFailed: next},
  );
}

function readPipeline({prefixes, commands}: Pipeline, outer: Place): Flow {
  const isNegated = prefixes.filter(({type}) => type === 'Negation').length % 2 === 1;
  const place = isNegated ? {...outer, isTested: true} : outer;
  const steps = commands.map(command => (commands.length === 1 ? read(command, place) : inSubshell(command, place)));
  const test: Flow = {kind: 'sequence', steps, isPipeline: true, failsOnAny: place.state.failsOnAnyInPipe};
  if (isNegated) return {kind: 'branch', test, ifPassed: FAIL, ifFailed: PASS};
  return commands.length === 1 ? test : endingOnFailure(test, place);
}

function readIf([first, ...others]: Pick<If, 'clause' | 'then'>[], otherwise: If['else'], place: Place): Flow {
  const inBranch = {...place, isConditional: true};
  if (!first) return otherwise ? read(otherwise, place) : PASS;
  const test = read(first.clause, {...place, isTested: true});
  return {
    kind: 'branch',
    test,
    ifPassed: read(first.then, inBranch),
    ifFailed: readIf(others, otherwise, inBranch),
    isQuestion: true,
  };
}

/** Where its values are not known, two turns show whatever more turns would. */
function readLoop(
  place: Place,
  body: SyntaxNode,
  values: (string | undefined)[] = [undefined, undefined],
  begin?: (value: string | undefined) => void,
): Flow {
  const turns = values.map(value => {
    begin?.(value);
    return scope(
      'continue',
      read(body, {...place, isConditional: place.isConditional === true || value === undefined}),
    );
  });
  return scope('break', sequence(PASS, ...turns));
}

function readSubstitutions(node: SyntaxNode, place: Place): Flow[] {
  return substitutionsIn(node).map(script =>
    script && !script.errors?.length
      ? inSubshell(script, {...place, isSubstituted: true})
      : unreadScript(['$(…)'], place.state.cwd),
  );
}

function readCommand(command: Command, place: Place): Flow {
  const substitutions = readSubstitutions(command, place);
  const words = place.state.run(command, place.isConditional === true);
  if (words.length > 0) return sequence(...substitutions, readWords(words, place));
  const readsStatus = command.prefix.some(item => item.type === 'Assignment' && item.text.includes('$?'));
  // An assignment has the status of its last substitution.
  return sequence({...PASS, savesStatus: place.isConditional === true || readsStatus}, ...substitutions);
}

function readWords(words: readonly string[], place: Place): Flow {
  const {state} = place;
  const [name = '', ...args] = words;
  const body = state.functions.get(name);
  if (body) return state.withArguments(args, () => scope('return', read(body, place)));

  switch (name) {
    case 'exit':
    case 'return':
      return sequence(...args.slice(0, 1).map(statusOf), {kind: 'leave', by: name satisfies Leave['by']});
    case 'break':
    case 'continue':
      return args.length === 0 ? sequence(PASS, {kind: 'leave', by: name}) : unreadScript(words, state.cwd);
    case 'exec':
      return args.length === 0 ? PASS : sequence(readWords(args, place), {kind: 'leave', by: 'exit'});
    case '.':
    case 'source':
      return readSourced(words, place);
    case 'set':
      return state.setOptions(args, place.isConditional === true) ? PASS : unreadScript(words, state.cwd);
    case 'cd':
    case 'pushd':
    case 'popd':
      state.changeFolder(words);
      return PASS;
    case 'shift':
      state.forgetArguments();
      return PASS;
    case 'wait':
      return {...EITHER, waitsForJobs: args.length === 0};
    case 'false':
      return FAIL;
  }
  const changesControl = name === 'eval' || name === 'alias' || (name === 'trap' && args.includes('ERR'));
  if (changesControl) return unreadScript(words, state.cwd);
  if (HARMLESS.test(name) || name === 'trap') return PASS;
  const isQuestion = QUESTION.test(name) || (name === 'command' && /^-[vV]$/.test(args[0] ?? ''));
  return isQuestion || (place.isSubstituted && MAKES_WORDS.test(name)) ? EITHER : place.follow(words, state.cwd);
}

function statusOf(code: string): Flow {
  if (!/^\d+$/.test(code)) return EITHER;
  return Number(code) === 0 ? PASS : FAIL;
}

function readSourced(words: readonly string[], place: Place): Flow {
  const [, file = ''] = words;
  if (SETS_UP.test(file)) return PASS;
  const text = readScript(path.resolve(place.state.cwd, file));
  return text === undefined ? unreadScript(words, place.state.cwd) : scope('return', readText(text, place));
}
