import type {Tool} from '../model/tool.js';
import actionlint from './actionlint.js';
import ansibleLint from './ansible-lint.js';
import bandit from './bandit.js';
import black from './black.js';
import buf from './buf.js';
import cfnLint from './cfn-lint.js';
import checkov from './checkov.js';
import codespell from './codespell.js';
import cpplint from './cpplint.js';
import go from './go.js';
import goVet from './go-vet.js';
import gofmt from './gofmt.js';
import gosec from './gosec.js';
import hadolint from './hadolint.js';
import isort from './isort.js';
import pycodestyle from './pycodestyle.js';
import pydocstyle from './pydocstyle.js';
import pyright from './pyright.js';
import revive from './revive.js';
import semgrep from './semgrep.js';
import sqlfluff from './sqlfluff.js';
import staticcheck from './staticcheck.js';
import tflint from './tflint.js';
import typos from './typos.js';
import vale from './vale.js';

export const PY_TOOLS: readonly Tool[] = [
  actionlint,
  ansibleLint,
  bandit,
  black,
  buf,
  cfnLint,
  checkov,
  codespell,
  cpplint,
  go,
  goVet,
  gofmt,
  gosec,
  hadolint,
  isort,
  pycodestyle,
  pydocstyle,
  pyright,
  revive,
  semgrep,
  sqlfluff,
  staticcheck,
  tflint,
  typos,
  vale,
];
