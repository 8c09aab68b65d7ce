import type {Tool} from '../../model/tool.js';
import {ctest} from './ctest.js';
import {goTest} from './go-test.js';
import {jest} from './jest.js';
import {pytest} from './pytest.js';
import {surefire} from './surefire.js';
import {vitest} from './vitest.js';

/** The test runners that may share a log with linters. `cargo test` is one of rustc's commands, and is declared there. */
export const TEST_RUNNERS: readonly Tool[] = [pytest, goTest, ctest, surefire, jest, vitest];
