import type {Tool} from '../model/tool.js';
import actionlint from './actionlint.js';
import androidLint from './android-lint.js';
import ansibleLint from './ansible-lint.js';
import astGrep from './ast-grep.js';
import astro from './astro.js';
import bandit from './bandit.js';
import biome from './biome.js';
import black from './black.js';
import brakeman from './brakeman.js';
import buf from './buf.js';
import cfnLint from './cfn-lint.js';
import checkov from './checkov.js';
import checkstyle from './checkstyle.js';
import clang from './clang.js';
import clangTidy from './clang-tidy.js';
import clippy from './clippy.js';
import cmake from './cmake.js';
import codespell from './codespell.js';
import cppcheck from './cppcheck.js';
import cpplint from './cpplint.js';
import cspell from './cspell.js';
import csslint from './csslint.js';
import dart from './dart.js';
import deno from './deno.js';
import dependencyCruiser from './dependency-cruiser.js';
import deptry from './deptry.js';
import detekt from './detekt.js';
import diff from './diff.js';
import djlint from './djlint.js';
import emberTemplateLint from './ember-template-lint.js';
import erbLint from './erb-lint.js';
import errorProne from './error-prone.js';
import esbuild from './esbuild.js';
import eslint from './eslint.js';
import flake8 from './flake8.js';
import gcc from './gcc.js';
import gitleaks from './gitleaks.js';
import go from './go.js';
import gofmt from './gofmt.js';
import golangciLint from './golangci-lint.js';
import gosec from './gosec.js';
import goVet from './go-vet.js';
import gradle from './builds/gradle.js';
import hadolint from './hadolint.js';
import htmlhint from './htmlhint.js';
import htmlValidate from './html-validate.js';
import isort from './isort.js';
import javac from './javac.js';
import jshint from './jshint.js';
import knip from './knip.js';
import kotlinc from './kotlinc.js';
import ktlint from './ktlint.js';
import ld from './ld.js';
import lld from './lld.js';
import luacheck from './luacheck.js';
import markdownlint from './markdownlint.js';
import markdownlintCli2 from './markdownlint-cli2.js';
import maven from './builds/maven.js';
import mcs from './mcs.js';
import msbuild from './msbuild.js';
import msvc from './msvc.js';
import mypy from './mypy.js';
import next from './next.js';
import ngc from './ngc.js';
import ninja from './builds/ninja.js';
import opentofu from './opentofu.js';
import oxlint from './oxlint.js';
import php from './php.js';
import phpcs from './phpcs.js';
import phpstan from './phpstan.js';
import pmd from './pmd.js';
import prettier from './prettier.js';
import psalm from './psalm.js';
import publint from './publint.js';
import pycodestyle from './pycodestyle.js';
import pydocstyle from './pydocstyle.js';
import pylint from './pylint.js';
import pyrefly from './pyrefly.js';
import pyright from './pyright.js';
import remark from './remark.js';
import resharper from './resharper.js';
import revive from './revive.js';
import rubocop from './rubocop.js';
import ruff from './ruff.js';
import rustc from './rustc.js';
import rustfmt from './rustfmt.js';
import secretlint from './secretlint.js';
import semgrep from './semgrep.js';
import shellcheck from './shellcheck.js';
import shfmt from './shfmt.js';
import spectral from './spectral.js';
import sphinx from './sphinx.js';
import spotbugs from './spotbugs.js';
import sqlfluff from './sqlfluff.js';
import standard from './standard.js';
import staticcheck from './staticcheck.js';
import stylelint from './stylelint.js';
import svelteCheck from './svelte-check.js';
import swiftlint from './swiftlint.js';
import terraform from './terraform.js';
import textlint from './textlint.js';
import tflint from './tflint.js';
import tsc from './tsc.js';
import ty from './ty.js';
import typos from './typos.js';
import vale from './vale.js';
import vueTsc from './vue-tsc.js';
import xcodebuild from './xcodebuild.js';
import xmllint from './xmllint.js';
import xo from './xo.js';
import yamllint from './yamllint.js';
import zizmor from './zizmor.js';
import {RUNNERS} from './runners/index.js';

/** The build lists these for the registry, by name. The order of detection comes from each format's rank, and only then from this one. */
export const TOOLS: readonly Tool[] = [
  actionlint,
  androidLint,
  ansibleLint,
  astGrep,
  astro,
  bandit,
  biome,
  black,
  brakeman,
  buf,
  cfnLint,
  checkov,
  checkstyle,
  clang,
  clangTidy,
  clippy,
  cmake,
  codespell,
  cppcheck,
  cpplint,
  cspell,
  csslint,
  dart,
  deno,
  dependencyCruiser,
  deptry,
  detekt,
  diff,
  djlint,
  emberTemplateLint,
  erbLint,
  errorProne,
  esbuild,
  eslint,
  flake8,
  gcc,
  gitleaks,
  go,
  gofmt,
  golangciLint,
  gosec,
  goVet,
  gradle,
  hadolint,
  htmlhint,
  htmlValidate,
  isort,
  javac,
  jshint,
  knip,
  kotlinc,
  ktlint,
  ld,
  lld,
  luacheck,
  markdownlint,
  markdownlintCli2,
  maven,
  mcs,
  msbuild,
  msvc,
  mypy,
  next,
  ngc,
  ninja,
  opentofu,
  oxlint,
  php,
  phpcs,
  phpstan,
  pmd,
  prettier,
  psalm,
  publint,
  pycodestyle,
  pydocstyle,
  pylint,
  pyrefly,
  pyright,
  remark,
  resharper,
  revive,
  rubocop,
  ruff,
  rustc,
  rustfmt,
  secretlint,
  semgrep,
  shellcheck,
  shfmt,
  spectral,
  sphinx,
  spotbugs,
  sqlfluff,
  standard,
  staticcheck,
  stylelint,
  svelteCheck,
  swiftlint,
  terraform,
  textlint,
  tflint,
  tsc,
  ty,
  typos,
  vale,
  vueTsc,
  xcodebuild,
  xmllint,
  xo,
  yamllint,
  zizmor,
  ...RUNNERS,
];
