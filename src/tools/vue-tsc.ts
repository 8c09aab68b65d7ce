import type {Tool} from '../model/tool.js';
import tsc from './tsc.js';

export default {
  name: 'vue-tsc',
  reportsAs: 'tsc',
  recorded: '3.4.4',
  readsTsconfig: true,
  formats: tsc.formats,
  findingsExit: tsc.findingsExit,
  watch: tsc.watch,
  lineEnds: 'ecmascript',
} satisfies Tool;
