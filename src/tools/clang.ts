import type {Tool} from '../model/tool.js';
import {gccRows} from './gcc.js';

export default {
  name: 'clang',
  aliases: ['clang-tidy'],
  commands: ['clang', 'clang++', 'clang-tidy'],
  formats: [gccRows],
  lines: {
    // These count warnings in system headers too, which are not shown, and clang-tidy's totals run on from file to file.
    banner: [/\d+ warnings? generated\.$/, /Suppressed \d+ warnings? \(/, /Use -header-filter=/],
    found: [/(?:\d+ warnings? and )?\d+ errors? generated\.$/],
    crash: [/fatal error: too many errors emitted/],
  },
  syntaxErrors: [{rule: /^clang-diagnostic-error$/}],
} satisfies Tool;
