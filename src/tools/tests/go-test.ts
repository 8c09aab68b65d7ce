import type {TestFollower} from '../../model/test-output.js';
import type {Tool} from '../../model/tool.js';

const STARTED = /^=== RUN {3}([^\s/]+)$/;
/** Output with no line end leaves this in the middle of a line. */
const ENDED = /--- (PASS|SKIP|FAIL): ([^\s/]+) \([\d.]+s\)$/;
const FAILED_TEST = /^--- FAIL: \S+ \([\d.]+s\)$/;
const PACKAGE_PASSED = /^ok\s+\S+\s+(?:[\d.]+s|\(cached\))(?:\s+coverage: .*)?(?: \[no tests to run\])?$/;
const PACKAGE_FAILED = /^FAIL\s+\S+\s+(?:[\d.]+s|\[(?:build|setup) failed\])$/;
const EVENT = /^\{"Time":"[^"]+","Action":"(\w+)","Package":"([^"]+)"(,"Test":)?/;

export const goTest: Tool = {
  name: 'go test',
  runner: true,
  lines: () => ({
    banner: [/\?\s+\S+\s+\[no test files\]$/, /(?:\S+\s+)?coverage: (?:[\d.]+% of statements|\[no statements\])/],
  }),
  tests: {
    starts: [STARTED, FAILED_TEST, PACKAGE_PASSED, PACKAGE_FAILED, EVENT],
    follow: first => (EVENT.test(first) ? followEvents() : followPackage()),
  },
};

/** A package's tests end in `PASS` or `FAIL`. While a test is running, such a line is one that it has printed. */
function followPackage(): TestFollower {
  const running = new Set<string>();
  let hasFailed = false;
  return line => {
    if (line === undefined) return 'inside';
    if (PACKAGE_FAILED.test(line)) return 'failed';
    const [, started] = STARTED.exec(line) ?? [];
    const [, result, ended = ''] = ENDED.exec(line) ?? [];
    if (started !== undefined) running.add(started);
    const isOwnResult = running.delete(ended) || running.size === 0;
    hasFailed ||= isOwnResult && result === 'FAIL';

    if (running.size > 0) return 'inside';
    if (line === 'FAIL') return 'failed';
    if (line !== 'PASS' && !PACKAGE_PASSED.test(line)) return 'inside';
    return hasFailed ? 'failed' : 'passed';
  };
}

/** `go test -json`, in which packages run side by side. */
function followEvents(): TestFollower {
  const running = new Set<string>();
  let hasFailed = false;
  return line => {
    if (line === undefined) return 'inside';
    const [, action, name, isOfTest] = EVENT.exec(line) ?? [];
    if (name === undefined) return 'shared';
    hasFailed ||= action === 'fail';
    const endsPackage = isOfTest === undefined && (action === 'pass' || action === 'skip' || action === 'fail');
    if (endsPackage) running.delete(name);
    else running.add(name);
    if (running.size > 0) return 'inside';
    return hasFailed ? 'failed' : 'passed';
  };
}
