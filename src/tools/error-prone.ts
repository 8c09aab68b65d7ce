import type {Tool} from '../model/tool.js';
import {JAVAC_COUNTS, JAVAC_FORMATS} from './javac.js';
import {caps} from './javac/caps.js';

export default {
  name: 'error-prone',
  commands: [],
  aliases: ['errorprone'],
  recorded: '2.42.0',
  formats: JAVAC_FORMATS,
  lines: () => ({summary: JAVAC_COUNTS}),
  stopped: [{message: /^An unhandled exception was thrown by the Error Prone/}],
  caps,
  lineEnds: 'cr',
  compiler: true,
} satisfies Tool;
