import js from '@eslint/js';
import {defineConfig} from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** From the bottom up. A folder of `src` may import from the layers below its own. */
const LAYERS = [
  ['model'],
  ['text'],
  ['workspace'],
  ['shapes'],
  ['parsers'],
  ['tools'],
  ['config'],
  ['baseline', 'changes', 'chains'],
  ['input', 'policy', 'output'],
  ['watch'],
];

function forbidImports(files, rules) {
  const selector = pattern =>
    `:matches(ImportDeclaration, ImportExpression, ExportNamedDeclaration)[source.value=/${pattern.replaceAll('/', '\\x2F')}/]`;
  return {
    files,
    rules: {
      'no-restricted-syntax': ['error', ...rules.map(([pattern, message]) => ({selector: selector(pattern), message}))],
    },
  };
}

const THROUGH_REGISTRY = [String.raw`\./reporters/(?!index\.js)`, 'src reaches reporters only through its registry.'];
const UPWARD = 'Imports run one way. See docs/architecture.md.';

const importDirection = [
  forbidImports(['src/**/*.ts'], [THROUGH_REGISTRY]),
  forbidImports(['src/*.ts'], [THROUGH_REGISTRY, [String.raw`^\./cli/`, UPWARD]]),
  forbidImports(
    ['src/engine.ts', 'src/run.ts'],
    [THROUGH_REGISTRY, [String.raw`^\./(?:(?:cli|linters|process)/|(?:index|library|report-stream)\.js)`, UPWARD]],
  ),
  ...LAYERS.flatMap((layer, level) =>
    layer.map(folder => {
      const below = [...LAYERS.slice(0, level).flat(), ...(folder === 'baseline' ? ['changes'] : [])];
      const allowed = [...below, ...(below.includes('tools') ? ['reporters'] : [])].join('|') || '$^';
      return [
        forbidImports(
          [`src/${folder}/*.ts`],
          [THROUGH_REGISTRY, [String.raw`^(?:\.\./)+(?!\.\./|(?:${allowed})/)`, UPWARD]],
        ),
        forbidImports(
          [`src/${folder}/*/*.ts`],
          [THROUGH_REGISTRY, [String.raw`^\.\./\.\./(?!(?:${allowed})/)`, UPWARD]],
        ),
      ];
    }),
  ).flat(),
  forbidImports(['reporters/**/*.ts'], [[String.raw`\./src/(?!(?:model|text|workspace|tools)/)`, UPWARD]]),
];

export default defineConfig(
  // Fixtures break rules on purpose.
  {ignores: ['dist', 'fixtures', 'bench/corpus', 'conformance/.cache']},
  js.configs.recommended,
  {
    languageOptions: {globals: globals.node},
    rules: {
      eqeqeq: 'error',
      'no-control-regex': 'off',
      'no-param-reassign': ['error', {props: true}],
      'prefer-const': 'error',
    },
  },
  {
    files: ['**/*.ts', '**/*.cts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: {parserOptions: {projectService: true}},
    rules: {
      '@typescript-eslint/no-confusing-void-expression': ['error', {ignoreArrowShorthand: true}],
      '@typescript-eslint/restrict-template-expressions': ['error', {allowNumber: true}],
    },
  },
  importDirection,
  {
    files: ['reporters/page/**/*.ts'],
    languageOptions: {globals: globals.browser},
    rules: {
      // A linter's text must never be parsed as markup.
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML', 'write'].map(property => ({property})),
      ],
    },
  },
);
