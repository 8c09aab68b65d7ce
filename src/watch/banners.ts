import {splitPrefix} from '../input/tasks/prefix.js';
import type {Tool} from '../model/tool.js';
import {stripColor} from '../text/color.js';
import type {Registry} from '../tools/lookup/registry.js';

/** A clock in the user's locale, such as `16.12.05 - ` or `[下午4:12:05] `. */
const CLOCK = /^\[?[^\d[\]]{0,6}\d{1,2}(?:[:.]| h )\d\d(?:[:.]| min )\d\d[^\d\]-]{0,8}(?:\]| -) /;
const LONGEST = 400;
/** The end of a JSON or XML report, with a bracket after it. */
const GLUE = /(?<=[\]}>])(?:\x1Bc|\x1B\[[\d;]*[A-Za-z])*\[(?=[A-Za-z])/g;

export interface WatchLine {
  /** The label that a task runner may have put before it, or `''`. */
  readonly task: string;
  /** The label has a task runner's form, which a linter's own text does not. */
  readonly isLabelled: boolean;
  /** Without colour, label and clock. */
  readonly text: string;
}

export function toWatchLine(original: string): WatchLine {
  const line = stripColor(original.slice(0, LONGEST).replaceAll('\x1Bc', '')).trimEnd();
  const labelled = splitPrefix(line.replace(CLOCK, ''), () => false);
  const {name, text} = labelled.possible ?? labelled;
  const isLabelled = labelled.name !== '' && labelled.withLevel?.name !== '';
  return {task: name, isLabelled, text: splitPrefix(text.replace(CLOCK, ''), () => false).text.trim()};
}

/** Finds the banner that a watcher has printed right after a report with no final newline. */
export function splitGluedBanner(bytes: Buffer, tools: Registry): {before: Buffer; banner: WatchLine} | undefined {
  const offset = Math.max(0, bytes.length - LONGEST);
  for (const {index} of bytes.toString('latin1', offset).matchAll(GLUE)) {
    const before = bytes.subarray(0, offset + index);
    const banner = toWatchLine(bytes.toString('utf8', before.length));
    const tool = watcherOf(banner, 'start', tools) ?? watcherOf(banner, 'end', tools);
    if (!tool?.runner) continue;
    // A task runner's label is at the start of the whole line.
    const {task, isLabelled} = toWatchLine(before.toString('utf8', 0, LONGEST));
    return {
      before: Buffer.concat([before, Buffer.from('\n')]),
      banner: {...banner, task: (isLabelled ? task : '') + banner.task},
    };
  }
  return undefined;
}

/** The tool whose cycle starts or ends with this line. */
export function watcherOf({text}: WatchLine, edge: 'start' | 'end', tools: Registry): Tool | undefined {
  return tools.all().find(({watch}) => watch && tools.matchAtStart(watch[edge], text));
}

/** What to say of an input that starts like this, where nobody has asked for cycles. */
export function watchNotice(head: string, label: string | undefined, tools: Registry): string | undefined {
  const tool = head
    .split('\n')
    .map(line => watcherOf(toWatchLine(line), 'start', tools))
    .find(Boolean);
  if (!tool) return undefined;
  return label === undefined
    ? `${tool.name} is in watch mode, and the report comes only at its end. Add --watch for a report of each cycle.`
    : `${label}: ${tool.name} is in watch mode, and will not end. Take that out of its command, or run it alone with --watch.`;
}
