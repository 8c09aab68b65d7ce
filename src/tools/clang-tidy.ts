import type {Tool} from '../model/tool.js';
import {gccRows, isCompileError} from './gcc.js';

const DOCS = 'https://clang.llvm.org/extra/clang-tidy/';
const CHECK_GROUPS = new Set(
  `abseil altera android boost bugprone cert clang-analyzer concurrency cppcoreguidelines darwin fuchsia google hicpp
  linuxkernel llvm llvmlibc misc modernize mpi objc openmp performance portability readability zircon`.split(/\s+/),
);

export default {
  name: 'clang-tidy',
  commands: ['clang-tidy', 'run-clang-tidy'],
  recorded: '22.1.8',
  formats: [gccRows],
  lines: () => ({
    banner: [
      /Suppressed \d+ warnings? \(/,
      /Use -header-filter=/,
      /\[\d+\/\d+\] Processing file /,
      /Processing file \S.*\.$/,
    ],
    summary: [/(?<errors>\d+) warnings? treated as errors?$/],
    // With no flags, a missing header is still an error of its own.
    aside: [
      /Error while trying to load a compilation database:$/,
      /Could not auto-detect compilation database /,
      /No compilation database found in /,
      /(?:(?:fixed|json)-compilation-database: )?Error while opening (?:fixed|JSON) database: /,
      /Running without flags\.$/,
    ],
    failed: [/Error while processing \S.*\.$/, /Found compiler errors?\b/],
    crash: [/Error: no checks enabled\.$/, /Error parsing \S.*\.clang-tidy: /, /error: .* \[clang-diagnostic-error\]$/],
  }),
  syntaxErrors: [{rule: /^clang-diagnostic-error$/}],
  compileErrors: [isCompileError],
  columns: 'bytes',
  ruleLink(rule) {
    if (rule === 'clang-diagnostic-error') return DOCS;
    const warning = /^clang-diagnostic-([\w-]+)$/.exec(rule)?.[1];
    if (warning !== undefined) return `https://clang.llvm.org/docs/DiagnosticsReference.html#w${warning}`;
    const [, group = '', name] = /^(clang-analyzer|[a-z]+)-([\w.-]+)$/.exec(rule) ?? [];
    return CHECK_GROUPS.has(group) ? `${DOCS}checks/${group}/${name}.html` : undefined;
  },
} satisfies Tool;
