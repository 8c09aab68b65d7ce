import type {Format} from '../model/format.js';
import type {Tool} from '../model/tool.js';
import {sequence} from '../shapes/regexp.js';
import {sentence} from '../shapes/row.js';

const TEXT = {
  name: 'checkstyle-text',
  description: "Checkstyle's text, alone or in a build",
  rank: 'marked',
  recapped: true,
} as const;
const CHECK_CLASS = /^com\.puppycrawl\.tools\.checkstyle\.checks\.(?:([a-z]+)\.)?(\w+)Check(?:#|$)/;
/** Its own failures, and the signals that are likely to end a JVM. */
const NO_COUNT = [130, 134, 137, 139, 143, 254, 255];

/** `[WARN] A.java:1:2: message [Check]`. A check with an id of its own is known only by the type of its file. */
const rows = sentence({
  pattern: sequence(
    /^\[(?<severity>ERROR|WARN|INFO)\] (?<file>\S.{0,1000}?):(?<line>\d{1,9})/,
    /(?::(?<column>\d{1,9}))?: (?!(?:error|warning): )(?<message>.*) \[(?<rule>[\w.-]+)\]\s*$/,
  ),
  detect: text => text.startsWith('[') && /\.(?:java|properties|xml):\d/.test(text),
});

/** `[ERROR] A.java:[1,2] (group) Check: message` */
const underMaven = sentence({
  pattern: sequence(
    /^\[(?<severity>ERROR|WARN(?:ING)?|INFO)\] (?<file>\S.{0,1000}?):\[/,
    /(?<line>\d{1,9})(?:,(?<column>\d{1,9}))?\] \(\w+\) (?<rule>\w+): (?<message>.*)/,
  ),
});

export const CHECKSTYLE_FORMATS: readonly Format[] = [
  {...TEXT, parser: rows},
  {...TEXT, parser: underMaven},
];

export default {
  name: 'checkstyle',
  recorded: '12.3.1',
  formats: CHECKSTYLE_FORMATS,
  lines: () => ({
    banner: [/(?:\[INFO\] )?Starting audit\.\.\.$/, /\[INFO\] There (?:is|are) \d+ errors? reported by Checkstyle /],
    clean: [/Audit done\.$/],
    summary: [
      /Checkstyle ends with (?<errors>\d+) errors?\.$/,
      /\[(?:INFO|WARNING|ERROR)\] (?:Failed to execute goal \S+ .*: )?You have (?<total>\d+) Checkstyle violations?\./,
      /Checkstyle violations by severity: \[(?:error:(?<errors>\d+))?/,
    ],
    detail: [/(?:> )?Checkstyle rule violations were found\. See the report/, /Checkstyle files with violations: \d+$/],
    crash: [/com\.puppycrawl\.\S+Exception: /, /Files to process must be specified/, /Could not find config XML file /],
  }),
  // Maven lists the findings again, after Checkstyle's own list.
  recap: [/Audit done\.$/],
  // It exits with the number of errors.
  findingsExit: status => status > 0 && !NO_COUNT.includes(status),
  columns: 'code-points',
  tabWidth: 8,
  // Its XML gives a check's class, and after `#` the id from the config.
  ruleLink(rule) {
    const [, group = 'misc', name] = CHECK_CLASS.exec(rule) ?? [];
    const section = group === 'indentation' ? 'misc' : group;
    return name && `https://checkstyle.org/checks/${section}/${name.toLowerCase()}.html`;
  },
} satisfies Tool;
