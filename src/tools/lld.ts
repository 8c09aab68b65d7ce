import type {RelatedPlace} from '../model/issue.js';
import type {Followed, Row} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {withoutFlags} from '../shapes/flags.js';
import {leading} from '../shapes/follow.js';
import {sequence} from '../shapes/regexp.js';
import {sentence} from '../shapes/row.js';
import {stopsAfter} from '../shapes/stops.js';
import {underLintpipe} from './builds/words.js';

/** The path in brackets is the full one. With no line, it is only the name that the compiler was given. */
const PLACE =
  /^>>> (referenced by|defined at) (?:.+:\d+ \((.+):(\d+)\)|(.+):(\d+)|([^:()]+\.(?:c|cc|cpp|cxx|m|mm|rs)))$/;

const PROGRAM = /(?:\S*[\\/-])?(?:ld(?:64)?\.lld|lld-link|lld|wasm-ld)(?:\.exe)?: /;
const LEVEL = /(?<severity>warning|error(?=: (?:.*: )?(?:undefined|duplicate) (?:\w+ )?symbol\b)): /;

/** Any other error is about its options or its input files. */
const rows = sentence({
  detect: text => text.includes('lld') || text.startsWith('wasm-ld'),
  pattern: sequence(/^/, PROGRAM, LEVEL, /(?<message>.*)/),
  follow: followPlaces,
});

export default {
  name: 'lld',
  commands: ['ld.lld', 'ld64.lld', 'lld-link', 'wasm-ld'],
  recorded: '14.0.6',
  formats: [{name: 'lld', parser: rows, description: "LLVM's linker"}],
  lines: () => ({
    detail: [/>>> (?:referenced (?:by|\d+ more)|defined (?:at|in)|did you mean|the vtable symbol| {4})/],
    cut: [sequence(PROGRAM, /(?<error>error): too many errors emitted/)],
    crash: [sequence(PROGRAM, /error: /)],
  }),
  caps: {
    wayOut({args}, sign = '') {
      if (sign.includes('lld-link')) return 'Link with /errorlimit:0.';
      if (!args) return 'Link with --error-limit=0, which a compiler takes as -Wl,--error-limit=0.';
      const program = /ld(?:64)?\.lld|wasm-ld/.exec(sign)?.[0] ?? 'ld.lld';
      return `Run: ${underLintpipe([program, ...withoutFlags(args, '--error-limit'), '--error-limit=0'])}`;
    },
  },
  stopsEarly: stopsAfter(
    ({message}) => /\bduplicate (?:\w+ )?symbol\b/.test(message),
    'lld does not look for undefined symbols once it has found a duplicate one.',
  ),
  compiler: true,
} satisfies Tool;

function followPlaces(found: Row, lines: readonly string[]): Followed {
  const details = leading(lines, line => line.startsWith('>>> '));
  const [own, ...related] = details.flatMap((line): RelatedPlace[] => {
    const [, message, ...parts] = PLACE.exec(line) ?? [];
    const [file, number] = parts.filter(Boolean);
    return file === undefined ? [] : [{file, line: Number(number), message: `also ${message}`}];
  });
  const help = details
    .filter(line => !PLACE.test(line))
    .map(line => line.slice('>>> '.length).trim())
    .join('\n');
  return {row: {...found, file: own?.file, line: own?.line, help, related}, taken: details.length};
}
