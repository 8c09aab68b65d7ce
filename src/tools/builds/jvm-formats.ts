import type {Format} from '../../model/format.js';
import {CHECKSTYLE_FORMATS} from '../checkstyle.js';
import {detektRows} from '../detekt.js';
import {JAVAC_FORMATS} from '../javac.js';
import kotlinc from '../kotlinc.js';
import {KTLINT_TEXT} from '../ktlint.js';
import {PMD_TEXT} from '../pmd.js';
import {SPOTBUGS_TEXT} from '../spotbugs.js';

/** What the usual plugins of Maven and Gradle print. */
export const JVM_FORMATS: readonly Format[] = [
  ...JAVAC_FORMATS,
  ...kotlinc.formats,
  ...CHECKSTYLE_FORMATS,
  ...PMD_TEXT,
  ...SPOTBUGS_TEXT,
  ...KTLINT_TEXT,
  detektRows,
];
