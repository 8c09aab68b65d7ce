import type {Format} from '../model/format.js';
import type {Issue} from '../model/issue.js';
import type {Row} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {alignedRows, POSITION_AND_WORD} from '../shapes/aligned.js';
import {maxWarnings} from '../shapes/flags.js';
import {followMessage, followOpen} from '../shapes/follow.js';
import {rowAt} from '../shapes/locate.js';
import {endsWithLevel, endsWithMarker, isScript, takeLevel, takeRule} from '../shapes/markers.js';
import {results} from '../shapes/results.js';
import {row} from '../shapes/row.js';
import {isCoreRule} from './data/eslint-rules.js';
import {valuesOf} from '../text/command-words.js';
import {SCRIPT_TYPES} from './data/source-files.js';

export const PROBLEMS =
  /(?:[✖×] )?(?<total>\d+) problems?(?: \((?<errors>\d+) errors?, (?<warnings>\d+) warnings?\))?$/;
export const PROBLEMS_WITH_INFOS = /[✖×] \d+ problems? \(\d+ errors?, \d+ warnings?, \d+ infos?\)$/;

const RULE_NAME = /^(?:@[\w.-]+\/)?(?:[a-z][\w-]*\/)?[a-z][a-z\d-]*$/;
const OTHER_LANGUAGE = /\.(?:[ch](?:c|h|pp|xx)?|mm?|cs|go|java|kts?|php|pyi?|rb|rs|swift)$/;
const ESLINT_PLUGIN =
  /^(?:@(?:angular|html|typescript)-eslint|@stylistic|markdown|mdx|prettier|html|import|unicorn|vue)\//;

/** The files that other linters report on in ESLint's layout. */
const OTHER_FILE =
  /\.(?:(hbs|handlebars|g[jt]s)|html?|md|markdown|txt|rst|adoc|tex|re|sol|feature|groovy|gradle|s[ac]ss|styl)$/i;

/** A file, then rows such as `  1:2  error  message  rule`. */
export const stylish: Format = {
  name: 'stylish',
  owner: 'eslint',
  description: "ESLint's default",
  rank: 'aligned',
  anonymous: true,
  parser: {...alignedRows({start: POSITION_AND_WORD}), below: withTool},
};

/** `file: line 1, col 2, Error - message (rule)` */
export const compact: Format = {
  name: 'compact',
  description: 'The compact format of ESLint, stylelint and CSSLint',
  anonymous: true,
  parser: row({
    forms: ['words'],
    label: /^(?<severity>Error|Warning|Info|ERROR|WARNING|INFO) -(?: |$)/,
    rule: takeRule,
    refine: found => (isScript(String(found.file)) ? {...found, tool: 'eslint'} : found),
    closes: endsWithMarker,
    follow: followOpen,
  }),
};

/** `file:1:2: message [Error/rule]`. With no rule, oxlint's rows look the same. */
export const unix: Format = {
  name: 'unix',
  description: 'The unix format of ESLint and oxlint',
  rank: 'wide',
  anonymous: true,
  parser: row({
    detect: endsWithLevel,
    rule: takeLevel,
    refine(found) {
      const [, severity, rule] = /^(Error|Warning)\/?(.*)/.exec(String(found.rule)) ?? [];
      return rowAt(found, {
        severity,
        message: found.message,
        rule,
        tool: rule ? 'eslint' : undefined,
        open: found.open,
      });
    },
    closes: endsWithLevel,
  }),
};

/** `file(1,2): error rule : message` */
const visualstudio = row({
  forms: ['paren'],
  label: /^(?<severity>[a-z]+)(?: (?<rule>[^\s:]+))? :(?: |$)/,
  refine({rule, ...found}) {
    // buf and other tools have taken over the layout, with rules in capitals.
    const isOwn = typeof rule !== 'string' || !/^[A-Z][A-Z\d_]+$/.test(rule);
    return {...found, rule, tool: isOwn ? 'eslint' : undefined};
  },
  follow: followMessage,
});

export const eslintJson: Format = {
  name: 'eslint-json',
  description: "ESLint's results, and standard-json's",
  also: ['standard-json'],
  parser: results,
};

/** More types of file that it lints only with a plugin, and the packages that bring one. */
const PLUGINS_BY_TYPE = {
  html: /eslint.*html|html-eslint|angular-eslint/,
  'md,mdx': /eslint.*(?:markdown|mdx)|antfu\/eslint/,
  'json,jsonc': /eslint.*json|antfu\/eslint/,
  'yml,yaml': /eslint.*ya?ml|antfu\/eslint/,
  css: /eslint\/css/,
};

export default {
  name: 'eslint',
  commands: ['eslint', 'eslint_d'],
  recorded: '10.17.0',
  formats: [
    stylish,
    compact,
    unix,
    {
      name: 'visualstudio',
      parser: visualstudio,
      anonymous: true,
      description: "ESLint's visualstudio format, and MSBuild",
    },
    eslintJson,
  ],
  lines: () => ({
    clean: [/(?:[✔✓√]\uFE0F?\s+)?No ESLint warnings or errors[.!]?$/],
    summary: [PROBLEMS],
    detail: [/\d+ \w+(?: and \d+ \w+)? potentially fixable with /],
    limit: [/ESLint found too many warnings/],
    crash: [/.*Oops! Something went wrong/, /Invalid option '-\S+' - perhaps you meant /],
  }),
  skippedFile: [issue => lacksProject(issue) || lacksRule(issue)],
  warningLimit: maxWarnings,
  lineEnds: 'ecmascript',
  ruleLink: rule => (isCoreRule(rule) ? `https://eslint.org/docs/latest/rules/${rule}` : undefined),
  setups({has, dependsOn, args = []}) {
    // With an .eslintrc, it warns of each named file that it ignores, and has no flag against that.
    const isLegacy = !has('eslint.config.*') && has('.eslintrc*', 'package.json#"eslintConfig"');
    const given = isLegacy ? '' : ' --no-warn-ignored {files}';
    const otherTypes = Object.entries(PLUGINS_BY_TYPE)
      .filter(([, plugin]) => dependsOn(plugin))
      .map(([types]) => types);
    const namedTypes = valuesOf(args, '--ext').flatMap(list => list.split(/[.,]/).filter(Boolean));
    const types = new Set([...SCRIPT_TYPES.split(','), 'vue', 'svelte', 'astro', ...otherTypes, ...namedTypes]);
    return [
      {
        check: `eslint -f json${given}`,
        fix: `eslint --fix${given}`,
        target: '.',
        files: [`**/*.{${[...types].join()}}`],
        isUsed: isLegacy || has('eslint.config.*'),
        needsConfig: true,
        hooks: ['eslint'],
        switches: ['--report-unused-disable-directives', '--pass-on-no-patterns', '--exit-on-fatal-error'],
        otherJobs: [
          '--env-info',
          '--inspect-config',
          '--mcp',
          '--suppress-all',
          '--suppress-rule',
          '--prune-suppressions',
        ],
        drops: ['--format', '-o', '--output-file', '--fix-type', '--fix-dry-run'],
      },
    ];
  },
} satisfies Tool;

/** For a rule from a format that names no tool. Outside scripts, ESLint has only its core rules and those of plugins. */
export function mayBeEslintRule(rule: string, file: string | undefined): boolean {
  if (!RULE_NAME.test(rule) || OTHER_LANGUAGE.test(file ?? '')) return false;
  return file === undefined || isScript(file) || rule.includes('/') || isCoreRule(rule);
}

function lacksProject({rule, message}: Issue): boolean {
  return (
    rule === undefined &&
    /^Parsing error: .*(?:parserOptions\.project|project service|Cannot read file|No Babel config)/s.test(message)
  );
}

/** At any other position, or with a longer range, it is a comment that names the rule, not the config. */
function lacksRule({line, column, endLine = 1, endColumn = 2, message}: Issue): boolean {
  return line === 1 && column === 1 && endLine === 1 && endColumn <= 2 && message.startsWith('Definition for rule ');
}

/** Only the file and the rule tell whose row it is. ESLint's rules are its own, or have a plugin's name before them. */
function withTool({line, column, severity, message, rule, open}: Row, file: string): Row {
  const kind = OTHER_FILE.exec(file);
  const name = typeof rule === 'string' ? rule : '';
  const isOwn = !kind || isCoreRule(name) || (kind[1] ? name.includes('/') : ESLINT_PLUGIN.test(name));
  if (isOwn || !kind[1] || (name === '' && /^g/i.test(kind[1]))) {
    return {file, line, column, severity, message, rule, tool: isOwn ? 'eslint' : undefined, open};
  }
  return {file, line, column: Number(column) + 1, severity, message, rule, tool: 'ember-template-lint', open};
}
