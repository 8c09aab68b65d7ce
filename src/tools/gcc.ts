import type {Format} from '../model/format.js';
import type {Tool} from '../model/tool.js';
import {followFrame} from '../shapes/follow.js';
import {type Marked, takeBracket, takeRule} from '../shapes/markers.js';
import {row} from '../shapes/row.js';

const FLAG = /^(?:-[WfR][\w+=,#-]*|[a-z]+-[\w.,+-]+)$/;

/** `file:1:2: warning: message [-Wflag]`, or with `error[code]:`. */
export const gccRows: Format = {
  name: 'gcc',
  description: 'gcc, clang and clang-tidy',
  rank: 'wide',
  anonymous: true,
  hasNotes: true,
  parser: row({
    // ShellCheck borrows the layout, but fails on a warning.
    detect: text => !text.endsWith(']') || !/\[SC\d+\]$/.test(text),
    label: /^(?:fatal )?(?<severity>error|warning|note|remark|info)(?:\[(?<code>[\w-]+)\]:?|:)(?: |$)/i,
    rule: takeFlag,
    refine: (found, {severity, code}) => code === undefined && severity !== 'note'
      ? found
      : {...found, rule: code ?? found.rule, note: severity === 'note' ? 'issue' : undefined},
    follow: followFrame,
  }),
};

export default {
  name: 'gcc',
  commands: ['gcc', 'g++', 'cc', 'c++'],
  formats: [gccRows],
  lines: {
    detail: [
      /\S.*: In (?:\w+ ){0,3}(?:function|constructor|destructor|instantiation of|substitution of)\b/,
      /\S.*: At (?:top level|global scope)\b/,
      /(?:In file included )?from \S.*:\d+[:,]$/,
      /\S.*:\d+:\d+: {2,}(?:required|recursively required|in \S*constexpr\S* expansion) /,
      /\+\+\+ \|\+/,
      /compilation terminated\.$/,
      /cc1\w*: (?:all|some) warnings being treated as errors$/,
    ],
    crash: [/compilation terminated due to /, /.*internal compiler error: /],
  },
} satisfies Tool;

/** `-Werror=shadow` and `-Werror,-Wshadow` are `-Wshadow`, so that a rule keeps its name under -Werror. */
function takeFlag(text: string): Marked {
  const {message, marker} = /-\w+\)$/.test(text.slice(-40)) ? takeRule(text) : takeBracket(text, FLAG);
  return {message, marker: marker?.split(',').find(flag => flag !== '-Werror')?.replace('-Werror=', '-W')};
}
