export default {
  linters: {
    eslint: {
      command: 'eslint -f json --no-warn-ignored {files}',
      fix: 'eslint --fix --no-warn-ignored {files}',
      files: ['**/*.{js,cjs,mjs,ts,cts,mts}', '!fixtures'],
    },
    types: {command: 'tsc --noEmit', files: ['**/*.{ts,cts,mts}', './*.json', '!fixtures'], diffScope: 'project'},
    page: {command: 'tsc -p reporters/page', files: ['reporters', 'src', './*.json'], diffScope: 'project'},
    styles: {command: 'stylelint {files}', fix: 'stylelint --fix {files}', files: 'reporters/page/*.css'},
    format: {
      command: 'prettier --check --ignore-unknown {files}',
      fix: 'prettier --write --ignore-unknown {files}',
      files: ['**/*', '!fixtures'],
    },
  },
};
