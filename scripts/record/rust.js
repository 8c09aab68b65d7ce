// rustc, clippy and rustfmt, from the toolchain on the PATH: `rustup toolchain install 1.95.0` gives the recorded one.
import {conda, keepingCrlf} from './expect.js';
import {record} from './recorder.js';

const toolchain = {folder: 'rust', install: ['rustc --version | grep -F 1.95.0'], newest: conda('rust')};
const scrub = text => text.replaceAll(/ in \d+\.\d+s/g, ' in 0.10s');

/** From the same command's JSON. The text names a lint too, but has no end for every span. */
const messagesOf = command => output =>
  output(command)
    .split('\n')
    .filter(Boolean)
    .map(line => JSON.parse(line))
    .map(value => (value.reason ? value.message : value))
    .filter(message => message?.spans.length > 0)
    .map(({spans, level, code, message}) => {
      const [span] = spans.filter(({is_primary: isPrimary}) => isPrimary).sort((a, b) => a.byte_start - b.byte_start);
      const tool = code?.code.startsWith('clippy::') ? 'clippy' : 'rustc';
      const place = {file: span.file_name, line: span.line_start, column: span.column_start};
      return {
        ...place,
        severity: level,
        rule: code?.code ?? null,
        message,
        tool,
        ...(span.label && {help: {has: span.label}}),
      };
    });

function cargo(name, command, flags = '') {
  const json = `cargo ${command} --message-format=json${flags}`;
  const issues = messagesOf(json);
  return [
    {file: `${name}.txt`, command: `cargo ${command}${flags} 2>&1`, issues},
    {file: `${name}.jsonl`, command: json, issues},
  ];
}

const rustcJson = file => `rustc --emit=metadata --error-format=json ${file} 2>&1`;
const failedLink = [{file: null, severity: 'error', message: {has: 'linking with `cc` failed'}, help: {has: 'knead'}}];
const hunk = (line, has) => ({file: '/repo/main.rs', line, severity: 'error', tool: 'rustfmt', help: {has}});
const hunks = [hunk(3, '+    let loaves = 2;'), hunk(13, '+fn rest() {')];

record([
  {
    name: 'rustc',
    ...toolchain,
    scrub,
    runs: [
      ...['types', 'borrows', 'warns', 'clean'].flatMap(name => cargo(name, `check --bin ${name}`)),
      {
        file: 'colour.txt',
        command: 'cargo check --bin types --color always 2>&1',
        issues: messagesOf('cargo check --bin types --message-format=json'),
      },
      {file: 'syntax.txt', command: 'rustc --emit=metadata syntax.rs 2>&1', issues: messagesOf(rustcJson('syntax.rs'))},
      {file: 'rustc.jsonl', command: rustcJson('borrows.rs'), issues: messagesOf(rustcJson('borrows.rs'))},
      {file: 'unlinked.txt', command: 'cargo build --bin unlinked 2>&1', labelled: 'model', issues: failedLink},
      {file: 'missing-file.txt', command: 'rustc nowhere.rs 2>&1', exit: 2},
      {file: 'missing-file.jsonl', command: rustcJson('nowhere.rs'), exit: 2},
      {file: 'bad-option.txt', command: 'cargo check --nope 2>&1', exit: 2},
    ],
    fixes: [
      {
        name: 'json',
        file: 'report.jsonl',
        command: 'cargo check --message-format=json',
        fix: 'CARGO_FIX_MAX_RETRIES=1 cargo fix --allow-no-vcs --bins',
      },
    ],
  },
  {
    name: 'clippy',
    ...toolchain,
    scrub,
    runs: [
      ...['lints', 'warns', 'clean'].flatMap(name => cargo(name, `clippy --bin ${name}`)),
      ...cargo('denied', 'clippy --bin warns', ' -- -D warnings'),
      {
        file: 'short.txt',
        command: 'cargo clippy --bin lints --message-format=short 2>&1',
        issues: output =>
          messagesOf('cargo clippy --bin lints --message-format=json')(output).map(
            ({file, line, column, severity}) => ({file, line, column, severity}),
          ),
      },
      {file: 'missing-target.txt', command: 'cargo clippy --bin nowhere 2>&1', exit: 2},
    ],
    fixes: [
      {
        name: 'json',
        file: 'report.jsonl',
        command: 'cargo clippy --message-format=json',
        fix: 'CARGO_FIX_MAX_RETRIES=1 cargo clippy --fix --allow-no-vcs --bins',
      },
    ],
  },
  {
    name: 'rustfmt',
    ...toolchain,
    runs: [
      {file: 'check.txt', command: 'cargo fmt --check -- --color never 2>&1', labelled: 'model', issues: hunks},
      {
        file: 'colour.txt',
        command: 'TERM=xterm cargo fmt --check -- --color always 2>&1',
        labelled: 'model',
        issues: hunks,
      },
      {file: 'clean.txt', command: 'rustfmt --check clean.rs 2>&1'},
      {
        file: 'syntax.txt',
        command: 'rustfmt --check --color never syntax.rs 2>&1',
        labelled: 'model',
        issues: [{file: '/repo/syntax.rs', line: 2, column: 18, severity: 'error', tool: 'rustc'}],
      },
      {file: 'missing-file.txt', command: 'rustfmt --check nowhere.rs 2>&1', exit: 2},
    ],
    fixes: [
      {
        name: 'diff',
        file: 'report.diff',
        command: 'rustfmt --check --color never *.rs',
        fix: keepingCrlf('rustfmt *.rs'),
      },
    ],
  },
]);
