import type {Tool} from '../model/tool.js';
import biome from './biome.js';
import clang from './clang.js';
import csslint from './csslint.js';
import detekt from './detekt.js';
import eslint from './eslint.js';
import flake8 from './flake8.js';
import gcc from './gcc.js';
import golangciLint from './golangci-lint.js';
import jshint from './jshint.js';
import {JS_TOOLS} from './list-js.js';
import {JVM_TOOLS} from './list-jvm.js';
import {NATIVE_TOOLS} from './list-native.js';
import {PY_TOOLS} from './list-py.js';
import markdownlint from './markdownlint.js';
import mypy from './mypy.js';
import oxlint from './oxlint.js';
import pylint from './pylint.js';
import rubocop from './rubocop.js';
import ruff from './ruff.js';
import {RUNNERS} from './runners/index.js';
import rustc from './rustc.js';
import shellcheck from './shellcheck.js';
import standard from './standard.js';
import stylelint from './stylelint.js';
import tsc from './tsc.js';
import xo from './xo.js';
import yamllint from './yamllint.js';

/** The registry, by name. The order of detection comes from each format's rank, and only then from this one. */
export const TOOLS: readonly Tool[] = [
  biome,
  clang,
  csslint,
  detekt,
  eslint,
  flake8,
  gcc,
  golangciLint,
  jshint,
  markdownlint,
  mypy,
  oxlint,
  pylint,
  rubocop,
  ruff,
  rustc,
  shellcheck,
  standard,
  stylelint,
  tsc,
  xo,
  yamllint,
  ...JS_TOOLS,
  ...PY_TOOLS,
  ...NATIVE_TOOLS,
  ...JVM_TOOLS,
  ...RUNNERS,
];
