export default {
  linters: {
    eslint: 'eslint -f json .',
    types: 'tsc --noEmit',
    page: 'tsc -p reporters/page',
    styles: 'stylelint "reporters/page/*.css"',
    format: 'prettier --check .',
  },
};
