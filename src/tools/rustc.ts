import type {Tool} from '../model/tool.js';
import {pointerBlock} from '../shapes/pointer-block.js';

const blocks = pointerBlock({
  head: /^(?<severity>error|warning)(?:\[(?<rule>E\d+)\])?: (?<message>.*)/,
  files: /\.rs$/,
});

export default {
  name: 'rustc',
  commands: ['rustc', 'cargo check', 'cargo build'],
  formats: [{name: 'rustc', parser: blocks, description: 'rustc and cargo'}],
  lines: {
    banner: [/(?:Compiling|Checking) \S+ v\d/, /Finished \S+ profile /],
    summary: [
      /error: (?:aborting|could not compile .*) due to (?<errors>\d+) previous errors?/,
      /warning: (?:`.*` \(.*\) generated )?\d+ warnings?(?: emitted| \(.*\))?$/,
    ],
    detail: [/Some errors have detailed explanations: /, /For more information about (?:an|this) error, try /],
  },
  findingsExit: [1, 101],
} satisfies Tool;
