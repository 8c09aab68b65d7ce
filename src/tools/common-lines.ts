import type {ToolLines} from '../model/tool.js';
import {startsCrash} from '../shapes/crash-signs.js';

const COUNTED = String.raw`(?:\d+|no) (?:problem|error|warning|issue|offense|violation|info|todo|note)(?:s|\(s\))?`;
const COUNTS = String.raw`${COUNTED}(?:(?:,| and) ${COUNTED})*`;

/** What tools of all kinds print, so that it belongs to none of them. */
export const COMMON_LINES: ToolLines = {
  banner: [/-{10,}$/, /\.+$/],
  clean: [
    /(?:[✔✓√✅]\uFE0F?\s+)?(?:All checks passed!|All files passed\b|All matched files use \w+ code style!)/i,
    /(?:[✔✓√✅]\uFE0F?\s+)?No lint(?:ing)? (?:errors|warnings|problems)(?: found)?[.!]?$/i,
  ],
  summary: [
    new RegExp(
      [
        String.raw`(?:[✖✔✓⚠√×‼✅]\uFE0F?\s+)?(?:Found |Summary: |Success: )?${COUNTS}(?: \(${COUNTS}\))?`,
        String.raw`(?: (?:found|detected))?(?: in \d+ (?:source )?files?)?[.:!]?$`,
      ].join(''),
      'i',
    ),
  ],
  // Advice below a code frame
  detail: [/= (?:help|note): /],
  // Unanchored where a task runner's prefix may come first.
  crash: [
    /.*at (?<=(?:^|:\s+)at )(?:.*[(/\\:].*:\d+:\d+\)?(?: \{)?|[\w$.<>]+\(\w+\.\w+:\d+\))$/,
    /.*Traceback \(most recent call last\)/,
    /.*(?:panic: (?<=(?:^|:\s)panic: )|thread '.*' (?:\(\d+\) )?panicked at)/,
    /goroutine \d+ \[|Exception in thread |from \S+:\d+:in /,
    /.*(?:: (?:command )?not found$|is not recognized as (?:an internal|the name of))/,
    /.*(?:Segmentation fault|\(core dumped\)|(?:Killed|Aborted|Terminated)(?<!\S(?:Killed|Aborted|Terminated))(?:: \d+)?$)/,
    // The first characters of an XML document
    /<(?:\?x?m?|[a-z]*)$/,
  ],
};

/** Only this much of a line is looked at, which bounds the cost of the patterns. */
const CRASH_WINDOW = 400;
const CRASH_SIGN = new RegExp(`^(?:${COMMON_LINES.crash?.map(({source}) => source).join('|')})`);

/** Whether a line has any sign of a crash. For the formats whose later lines have no mark by which to know them. */
export function showsCrash(line: string): boolean {
  const text = line.trim().slice(0, CRASH_WINDOW);
  return startsCrash(text) || CRASH_SIGN.test(text);
}
