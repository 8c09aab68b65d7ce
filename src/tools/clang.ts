import type {Tool} from '../model/tool.js';
import {driverRows, gccRows, isCompileError} from './gcc.js';

export default {
  name: 'clang',
  commands: ['clang', 'clang++'],
  recorded: '22.1.8',
  formats: [gccRows, driverRows],
  lines: () => ({
    // This counts warnings in system headers too, which are not shown, and clang-tidy's totals run on from file to file.
    banner: [/\d+ warnings? generated\.$/],
    // Brackets to put in, below a frame with no gutter
    detail: [/\( +\)$/],
    found: [/(?:\d+ warnings? and )?\d+ errors? generated\.$/],
    failed: [/clang[\w+.-]*: error: linker command failed with exit code (?<status>\d+)/],
    crash: [/fatal error: too many errors emitted/, /clang[\w+.-]*: error: /, /PLEASE submit a bug report to /],
  }),
  compileErrors: [isCompileError],
  columns: 'bytes',
  compiler: true,
  checksLess: /^-(?:w$|Wno-(?!error))/,
} satisfies Tool;
