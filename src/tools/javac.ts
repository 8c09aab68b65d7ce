import type {Format} from '../model/format.js';
import type {Tool} from '../model/tool.js';
import {followJava, mavenJava, withJavaRule} from '../shapes/java.js';
import {row, sentence} from '../shapes/row.js';
import {gccRows} from './gcc.js';
import {caps, FAILED_ON_WARNINGS, stopsEarly} from './javac/caps.js';

const JAVAC = {name: 'javac', description: 'javac and Error Prone, alone or in a build', recapped: true};

/** `A.java:1: warning: [rule] message`. Other tools print rows about Java files too, but with a column. */
const rows = row({
  detect: text => text.includes('.java:'),
  label: /^(?<severity>error|warning|[Nn]ote): /,
  refine(found) {
    // Before version 5, Gradle does not end the line that names a task.
    const file = String(found.file).replace(/^(?::[\w-]+)*:compile\w+?(?=\/|[A-Z]:\\)/, '');
    return found.column === undefined && file.endsWith('.java') ? withJavaRule({...found, file}) : undefined;
  },
  follow: followJava,
});

const aboutRun = sentence({
  pattern:
    /^ {0,2}(?<severity>error|warning): (?<message>warnings found and -Werror specified|\[(?:options|path|processing|classfile|module|preview|removal|deprecation)\] .*)/,
  refine: withJavaRule,
  follow: followJava,
});

export const JAVAC_FORMATS: readonly Format[] = [
  {...JAVAC, parser: mavenJava, rank: 'marked'},
  {...JAVAC, parser: aboutRun, rank: 'marked'},
  {...JAVAC, parser: rows},
  // Other compilers count their errors in the same words.
  gccRows,
];

/** Error Prone's findings are in these counts too. */
export const JAVAC_COUNTS = [/(?:\[INFO\] )?\d+ (?:error|warning)s?$/];

export default {
  name: 'javac',
  recorded: '17.0.15',
  formats: JAVAC_FORMATS,
  lines: () => ({
    summary: JAVAC_COUNTS,
    cut: [/(?:\[\w+\] )?only showing the first \d+ (?:(?<error>errors)|(?<warning>warnings)), of \d+ total/],
    // All that a passing compile may print.
    clean: [
      /(?:Note: |\[INFO\] \S.*\.java: )(?:Recompile with -Xlint:|Some messages have been simplified)/,
      /(?:Note: |\[INFO\] )\S.* (?:uses? or overrides? a deprecated API|uses? unchecked or unsafe operations|uses? preview features)/,
    ],
    crash: [
      /(?:error|javac): (?:invalid flag|file not found|no source files|release version \d+ not supported|invalid \w+ release)/,
      /An exception has occurred in the compiler/,
    ],
  }),
  caps,
  stopsEarly,
  limitErrors: [{message: FAILED_ON_WARNINGS}],
  lineEnds: 'cr',
  compiler: true,
} satisfies Tool;
