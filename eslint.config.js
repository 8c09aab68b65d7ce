import path from 'node:path';
import js from '@eslint/js';
import {defineConfig} from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** From the bottom up. A folder of `src` may import only from the layers below its own. */
const LAYERS = [
  ['model'],
  ['text'],
  ['workspace'],
  ['shapes'],
  ['parsers'],
  ['tools'],
  ['config', 'changes'],
  ['chains'],
  ['baseline', 'shards'],
  ['guard'],
  ['input', 'policy', 'output'],
  ['run', 'watch'],
  ['process'],
  ['init'],
  ['linters'],
  ['cli'],
];

/** What the files of each folder may import, besides that folder itself. */
const MAY_IMPORT = {
  ...Object.fromEntries(
    LAYERS.flatMap((layer, level) => {
      const below = LAYERS.slice(0, level).flat();
      const registry = below.includes('tools') ? ['reporters/index.js'] : [];
      return layer.map(folder => [`src/${folder}`, [...below.map(name => `src/${name}`), ...registry]]);
    }),
  ),
  reporters: ['src/model', 'src/text', 'src/workspace', 'src/tools'],
};
/** The library's entry points lie loose in `src`, above all but the command. */
const ENTRY_POINT_MAY_IMPORT = MAY_IMPORT['src/cli'];

const isIn = (file, place) => file === place || file.startsWith(`${place}/`);
const fromRoot = file => path.relative(import.meta.dirname, file).replaceAll(path.sep, '/');

function mayImport(file, target) {
  if (path.posix.dirname(file) === 'src') {
    return path.posix.dirname(target) === 'src' || ENTRY_POINT_MAY_IMPORT.some(place => isIn(target, place));
  }
  // A folder that has no layer yet may import nothing.
  const folder = Object.keys(MAY_IMPORT).find(place => isIn(file, place));
  return folder !== undefined && [folder, ...MAY_IMPORT[folder]].some(place => isIn(target, place));
}

const importDirection = {
  create: context => ({
    'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration'({source}) {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const target = fromRoot(path.resolve(context.filename, '..', source.value));
      if (mayImport(fromRoot(context.filename), target)) return;
      context.report({node: source, message: 'Imports run one way. See LAYERS in eslint.config.js.'});
    },
  }),
};

const AT_TOP = ':matches(Program, Program > ExportNamedDeclaration) > VariableDeclaration';
/** What can only be there to change: a variable, an empty collection, a scratch array or a cache. */
const MODULE_STATE = [
  `${AT_TOP}[kind!='const']`,
  `${AT_TOP} > * > NewExpression[callee.name=/^(Weak)?(Map|Set)$/][arguments.length=0]`,
  `${AT_TOP} > * > NewExpression[callee.name=/Array$/]`,
  `${AT_TOP} > * > CallExpression[callee.name=/^(remember|rememberShort|lastResult|createStartMatcher)$/]`,
].map(selector => ({
  selector,
  message: 'No state in modules. Give it to the run, the reporter or the call that needs it.',
}));

export default defineConfig(
  // Fixtures break rules on purpose.
  {ignores: ['dist', 'coverage', 'fixtures', 'bench/corpus', 'conformance/.cache']},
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
  {files: ['**/*.cts'], rules: {'@typescript-eslint/no-require-imports': 'off'}},
  {
    files: ['{src,reporters}/**/*.{ts,cts}'],
    plugins: {lintpipe: {rules: {'import-direction': importDirection}}},
    rules: {'lintpipe/import-direction': 'error'},
  },
  {
    files: ['{src,reporters}/**/*.{ts,cts}'],
    // The script of the HTML report is a program of its own, with one page.
    ignores: ['reporters/page/**'],
    rules: {'no-restricted-syntax': ['error', ...MODULE_STATE]},
  },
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
