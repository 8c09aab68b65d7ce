import type {Tool} from '../model/tool.js';
import astro from './astro.js';
import cspell from './cspell.js';
import deno from './deno.js';
import dependencyCruiser from './dependency-cruiser.js';
import emberTemplateLint from './ember-template-lint.js';
import esbuild from './esbuild.js';
import htmlValidate from './html-validate.js';
import htmlhint from './htmlhint.js';
import knip from './knip.js';
import markdownlintCli2 from './markdownlint-cli2.js';
import next from './next.js';
import ngc from './ngc.js';
import prettier from './prettier.js';
import remark from './remark.js';
import secretlint from './secretlint.js';
import spectral from './spectral.js';
import svelteCheck from './svelte-check.js';
import textlint from './textlint.js';
import vueTsc from './vue-tsc.js';

export const JS_TOOLS: readonly Tool[] = [
  astro,
  cspell,
  deno,
  dependencyCruiser,
  emberTemplateLint,
  esbuild,
  htmlValidate,
  htmlhint,
  knip,
  markdownlintCli2,
  next,
  ngc,
  prettier,
  remark,
  secretlint,
  spectral,
  svelteCheck,
  textlint,
  vueTsc,
];
