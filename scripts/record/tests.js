// Records test runners, and the builds around them. The passing tests log what looks like findings and crashes, and
// TOTAL=4 makes one test fail. Go, cargo, CMake, Ninja, make and Maven come from the PATH. See recorder.js.
import {clean, crash, labelled, uv} from './expect.js';
import {installation, LINK_PACKAGES, NODE} from './js/common.js';
import {record} from './recorder.js';

const JS = {...installation('js-tests', `${NODE} jest@30.5.2 vitest@4.1.12 vite@8.3.4`), prepare: LINK_PACKAGES};
const CONFIGURE = 'cmake -S . -B build';

const failedTest = (file, command) => crash(file, `TOTAL=4 ${command}`);
/** The log of several commands, which run whether or not one fails. */
const inTurn = (...commands) => `{ ${commands.join('; ')}; }`;

record([
  {
    name: 'pytest',
    install: uv('pytest==9.2.0 pytest-cov==7.1.0 pytest-xdist==3.9.0 flake8==7.5.0 ruff==0.17.8 mypy==2.5.0'),
    runs: [
      clean('default.txt', 'pytest'),
      clean('quiet.txt', 'pytest -q'),
      clean('quiet-logs.txt', 'pytest -q -rA'),
      clean('verbose.txt', 'pytest -v -rA --durations 2 --cov . --cov-report term-missing --color yes'),
      clean('live.txt', 'pytest -s -o log_cli=true'),
      clean('workers.txt', 'pytest -v -n 2'),
      clean('checks.txt', inTurn('ruff check --select F test_money.py', 'mypy till.py', 'pytest')),
      labelled(
        'between-linters.txt',
        `${inTurn('flake8 till.py', 'pytest -s', 'ruff check --select F till.py')} 2>&1`,
        [
          {file: 'till.py', line: 1, rule: 'F401'},
          {file: 'till.py', line: 1, rule: 'F401', tool: 'ruff'},
        ],
      ),
      failedTest('failed.txt', 'pytest'),
      failedTest('failed-quiet.txt', 'pytest -q --tb line'),
      crash('no-tests.txt', 'pytest till.py'),
    ],
  },
  {
    name: 'go-test',
    runs: [
      clean('default.txt', 'go test -cover ./cart ./till'),
      clean('verbose.txt', 'go test -v -cover ./...'),
      clean('in-folder.txt', 'cd cart && go test -v'),
      clean('events.txt', 'go test -json -run Logs ./...'),
      labelled('after-vet.txt', `${inTurn('go vet ./...', 'go test -v ./cart')} 2>&1`, [
        {file: 'till/till.go', line: 7},
      ]),
      failedTest('failed.txt', 'go test -run Total ./...'),
      failedTest('failed-verbose.txt', 'go test -v ./...'),
    ],
  },
  {
    name: 'cargo-test',
    env: {RUST_BACKTRACE: '0'},
    runs: [
      clean('default.txt', inTurn('cargo fmt --check', 'cargo clippy', 'cargo test', 'cargo doc')),
      clean('live.txt', 'cargo test -- --nocapture'),
      clean('shown.txt', 'cargo test -q -- --show-output'),
      {
        file: 'warning.txt',
        command: 'cargo test --lib --features spare 2>&1',
        labelled: 'model',
        issues: [{file: 'src/lib.rs', line: 10, severity: 'warning', tool: 'rustc'}],
      },
      failedTest('failed.txt', 'cargo test'),
    ],
  },
  {
    name: 'ctest',
    runs: [
      clean(
        'makefiles.txt',
        inTurn(CONFIGURE, 'cmake --build build', 'ctest --test-dir build', 'cmake --install build'),
      ),
      clean('ninja.txt', inTurn(`${CONFIGURE} -G Ninja`, 'ninja -C build', 'ctest --test-dir build -V')),
      clean('built.txt', `${CONFIGURE} > /dev/null && cmake --build build`),
      clean('built-ninja.txt', `${CONFIGURE} -G Ninja > /dev/null && cmake --build build`),
      clean('built-verbose.txt', `${CONFIGURE} > /dev/null && cmake --build build -v`),
      crash(
        'failed.txt',
        inTurn(CONFIGURE, 'cmake --build build', 'TOTAL=4 ctest --test-dir build --output-on-failure'),
      ),
    ],
  },
  {
    name: 'make',
    runs: [
      clean('clean.txt', 'make -k'),
      clean('up-to-date.txt', 'make > /dev/null && make check cart.c'),
      crash('bad-target.txt', 'make nowhere'),
    ],
  },
  {
    name: 'surefire',
    runs: [
      clean('default.txt', 'mvn -B -ntp test'),
      failedTest('failed.txt', 'mvn -B -ntp test -DtrimStackTrace -Dmaven.test.failure.ignore'),
    ],
  },
  {
    name: 'jest',
    ...JS,
    runs: [
      clean('default.txt', 'jest -i --coverage'),
      clean('verbose.txt', 'jest -i --verbose'),
      clean('one-file.txt', 'jest cart'),
      failedTest('failed.txt', 'jest -i'),
    ],
  },
  {
    name: 'vitest',
    ...JS,
    runs: [
      clean('default.txt', 'vitest run'),
      clean('verbose.txt', 'vitest run --reporter verbose'),
      failedTest('failed.txt', 'vitest run'),
    ],
  },
]);
