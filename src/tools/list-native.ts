import type {Tool} from '../model/tool.js';
import brakeman from './brakeman.js';
import clangTidy from './clang-tidy.js';
import clippy from './clippy.js';
import cmake from './cmake.js';
import cppcheck from './cppcheck.js';
import dart from './dart.js';
import ld from './ld.js';
import lld from './lld.js';
import luacheck from './luacheck.js';
import mcs from './mcs.js';
import msbuild from './msbuild.js';
import msvc from './msvc.js';
import php from './php.js';
import phpcs from './phpcs.js';
import phpstan from './phpstan.js';
import psalm from './psalm.js';
import rustfmt from './rustfmt.js';
import swiftlint from './swiftlint.js';
import xcodebuild from './xcodebuild.js';
import xmllint from './xmllint.js';

export const NATIVE_TOOLS: readonly Tool[] = [
  brakeman,
  clangTidy,
  clippy,
  cmake,
  cppcheck,
  dart,
  ld,
  lld,
  luacheck,
  mcs,
  msbuild,
  msvc,
  php,
  phpcs,
  phpstan,
  psalm,
  rustfmt,
  swiftlint,
  xcodebuild,
  xmllint,
];
