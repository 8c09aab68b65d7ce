import type {Format} from '../model/format.js';
import type {Followed, Row} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {leading} from '../shapes/follow.js';
import {locate, rowAt} from '../shapes/locate.js';
import {takeRule} from '../shapes/markers.js';

/** The checks of staticcheck, which shares this format since its related places are the compiler's. */
const STATICCHECK = /^(?:(?:SA|S|ST|QF|U)\d{4}|compile|staticcheck-directive)$/;

/** `file.go:1:2: message`. A row after a tab is a further place, and other indented lines explain the message. */
export const goRows: Format = {
  name: 'go',
  description: 'go build, go vet, staticcheck and revive',
  anonymous: true,
  hasNotes: true,
  parser: {
    kind: 'text',
    detect: text => locate(text)?.file.endsWith('.go') === true,
    parse(text) {
      const at = locate(text);
      if (at?.form !== 'colon' || at.column === undefined || at.file.includes(': ')) return undefined;
      // Other tools that look at Go have a severity or a code here.
      if (/^(?:(?:error|warning|note|info)\b[:[ ]|\[|[A-Z]+\d{3,4} )/.test(at.rest) && !isStaticcheck(at.rest)) {
        if (!/^error (?:strings?|var|should|return) /.test(at.rest)) return undefined;
      }
      const {message, marker: rule} = takeRule(at.rest);
      const found = rowAt(at, isStaticcheck(at.rest) ? {message, rule, tool: 'staticcheck'} : {message: at.rest});
      return text.startsWith('\t') ? {...found, note: 'place'} : found;
    },
    follow: followDetails,
  },
};

export default {
  name: 'go',
  aliases: ['go-build'],
  commands: ['go build', 'go install'],
  recorded: '1.26.8',
  formats: [goRows],
  lines: {
    banner: [/# \[?(?:[\w-]+\.[\w.-]+\/[\w./~-]+|command-line-arguments)\]?(?: \[\S+\])?$/, /go: (?:downloading|finding) \S+/],
    crash: [/stat \S.*: directory not found$/, /go: (?:go\.mod file not found|cannot find main module|errors parsing )/],
  },
  // Older versions exit 2.
  findingsExit: [1, 2],
  stopped: [{message: /^too many errors$/}],
  columns: 'bytes',
} satisfies Tool;

function isStaticcheck(text: string): boolean {
  return STATICCHECK.test(takeRule(text).marker ?? '');
}

function followDetails(found: Row, lines: readonly string[]): Followed {
  const details = leading(lines, line => /^\t+\S/.test(line));
  const help = details.map(line => line.slice(1)).join('\n');
  return {row: help === '' ? found : {...found, help}, taken: details.length};
}
