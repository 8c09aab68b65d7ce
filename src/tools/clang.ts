import type {Tool} from '../model/tool.js';
import {underLintpipe} from './builds/words.js';
import {stopsUnderWerror} from './clang/stops.js';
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
    cut: [/fatal (?<error>error): too many errors emitted/],
    crash: [/clang[\w+.-]*: error: /, /PLEASE submit a bug report to /],
  }),
  caps: {
    wayOut({args}) {
      if (!args) return 'Compile with -ferror-limit=0.';
      const driver = args.some(word => /\.(?:cc|cpp|cxx|mm)$/.test(word)) ? 'clang++' : 'clang';
      return `Run: ${underLintpipe([driver, ...args, '-ferror-limit=0'])}`;
    },
  },
  stopsEarly: stopsUnderWerror('clang', isCompileError),
  compileErrors: [isCompileError],
  columns: 'bytes',
  compiler: true,
  checksLess: /^-(?:w$|Wno-(?!error))/,
} satisfies Tool;
