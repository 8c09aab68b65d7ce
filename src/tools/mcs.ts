import type {Tool} from '../model/tool.js';
import {BUILD_STOPPED, buildRows, SYNTAX_ERRORS} from './msbuild.js';
import {isCompileError, stopsEarly} from './msbuild/csharp.js';

export default {
  name: 'mcs',
  commands: ['mcs', 'csc'],
  fileType: '.cs',
  recorded: '6.8.0',
  formats: [buildRows],
  lines: () => ({
    summary: [/Compilation (?:failed: (?<errors>\d+) error\(s\),|succeeded -) (?<warnings>\d+) warning/],
  }),
  stopped: BUILD_STOPPED,
  syntaxErrors: SYNTAX_ERRORS,
  stopsEarly,
  compileErrors: [isCompileError],
  compiler: true,
} satisfies Tool;
