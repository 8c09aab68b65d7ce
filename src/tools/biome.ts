import type {Tool} from '../model/tool.js';

export default {
  name: 'Biome',
  lines: {banner: [/Checked \d+ files? in /]},
  stopped: [{rule: /^(?:configuration|internalError\/\w+)$/}],
  columns: 'code-points',
} satisfies Tool;
