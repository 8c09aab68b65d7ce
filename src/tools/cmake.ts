import type {BlockParser} from '../model/format.js';
import type {Tool} from '../model/tool.js';
import {flagValue, hasFlag} from '../shapes/flags.js';
import {leading} from '../shapes/follow.js';
import {nativeWorkLeft} from './builds/native-steps.js';
import {STEPS} from './runners/native-lines.js';

const HEAD =
  /^CMake (?:Deprecation |Internal )?(Error|Warning)(?: \([\w-]+\))?(?: at (.+?):(\d+)(?: \(.+\))?| in (.+?))?:$/;
const CALL = /^ {2}(.+?)(?::(\d+) \((.+)\))?$/;
const STACK = 'Call Stack (most recent call first):';
/** It may wrap after any word. */
const TRAILER = /^This (?:warning|error) is for project developers\.|^(?:to )?(?:suppress )?it\.$/;

/** A heading, indented paragraphs and a call stack. Two empty lines end it, or a trailer and one. */
const blocks: BlockParser = {
  kind: 'block',
  starts: HEAD,
  continues(line, earlier) {
    const [before = '', last = ''] = earlier.slice(-2);
    if (earlier.length > 2 && last === '' && !before.startsWith('  ')) return false;
    return line === '' || line.startsWith('  ') || line === STACK || TRAILER.test(line);
  },
  read([head = '', ...body]) {
    const [, severity, at, line, file = at] = HEAD.exec(head) ?? [];
    const text = leading(body, isIndented);
    const calls = body.includes(STACK) ? leading(body.slice(body.indexOf(STACK) + 1), isIndented) : [];
    const related = calls.filter(Boolean).map(call => {
      const [, caller, number, command] = CALL.exec(call) ?? [];
      return {file: caller, line: number, message: command ? `in the call of ${command}` : 'included from here'};
    });
    return {issues: [{file, line, severity, message: unwrap(text), related}]};
  },
};

export default {
  name: 'cmake',
  recorded: '4.5.1',
  formats: [{name: 'cmake', parser: blocks, description: 'CMake'}],
  lines: () => ({
    banner: [
      /-- (?:Detecting|Check for working|Looking for|Performing Test|Could NOT find|Found|The \S+ compiler identification) /,
      /-- (?:Configuring|Generating) done\b/,
      /See also ".*CMake\w+\.log"\.$/,
      ...STEPS,
    ],
    clean: [/-- Build files have been written to: /, /Built target \S+$/],
    failed: [/-- Configuring incomplete, errors occurred!$/, /CMake Generate step failed\./],
    crash: [/CMake Error: /],
  }),
  // After an error it writes no build, and most errors end the run where they occur.
  stopped: [({severity}) => severity === 'error'],
  workLeft: nativeWorkLeft,
  skips({args}) {
    if (args === undefined) return 'any tool';
    const rebuildsAll = hasFlag(args, '--clean-first') && flagValue(args, '--target', '-t') === undefined;
    return hasFlag(args, '--build') && !rebuildsAll ? 'any tool' : undefined;
  },
  compiles: [/(?:\[[ \d%/]+\] )?Building \w+ object (?<folder>.*?)CMakeFiles\/[^/]+\.dir\/(?<file>.+)\.o(?:bj)?$/],
} satisfies Tool;

function isIndented(line: string): boolean {
  return line === '' || line.startsWith('  ');
}

/** CMake fills each paragraph to the width of a terminal, except for lines that have an indent of their own. */
function unwrap(lines: readonly string[]): string {
  const paragraphs = lines
    .map(line => line.slice(2))
    .join('\n')
    .trim()
    .split(/\n{2,}/);
  return paragraphs.map(text => (text.startsWith(' ') ? text : text.replaceAll(/\n(?! )/g, ' '))).join('\n');
}
