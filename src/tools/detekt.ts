import type {Tool} from '../model/tool.js';

export default {
  name: 'detekt',
  findingsExit: [2],
} satisfies Tool;
