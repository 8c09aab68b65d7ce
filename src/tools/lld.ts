import type {RelatedPlace} from '../model/issue.js';
import type {Followed, Row} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {leading} from '../shapes/follow.js';
import {sequence} from '../shapes/regexp.js';
import {sentence} from '../shapes/row.js';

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
    crash: [sequence(PROGRAM, /error: /)],
  }),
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
