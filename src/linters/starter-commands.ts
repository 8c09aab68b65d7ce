/** A linter that a first config may run, and how to tell that a project has it. */
export interface Starter {
  readonly command: string;
  /** Its npm package. */
  readonly npm?: string;
  /** For one on PATH: the files that show that the project uses it. */
  readonly signs?: readonly string[];
  /** It checks the folder that holds this file. */
  readonly perProject?: string;
}

export const STARTERS: readonly Starter[] = [
  {npm: 'eslint', command: 'eslint -f json .'},
  {npm: 'standard', command: 'standard'},
  {npm: 'xo', command: 'xo --reporter json'},
  {npm: 'oxlint', command: 'oxlint -f json'},
  {npm: '@biomejs/biome', command: 'biome check --max-diagnostics=none'},
  {npm: 'jshint', command: 'jshint --verbose --exclude node_modules .'},
  {npm: 'typescript', command: 'tsc --noEmit', perProject: 'tsconfig.json'},
  {npm: 'vue-tsc', command: 'vue-tsc --noEmit', perProject: 'tsconfig.json'},
  {npm: 'prettier', command: 'prettier --check .'},
  {npm: 'stylelint', command: 'stylelint -f json --allow-empty-input "**/*.css"'},
  {npm: 'markdownlint-cli', command: 'markdownlint --ignore node_modules .'},
  {npm: 'markdownlint-cli2', command: 'markdownlint-cli2 "**/*.md" "#node_modules"'},
  {npm: 'cspell', command: 'cspell --no-progress .'},
  {npm: 'pyright', command: 'pyright --outputjson'},
  {signs: ['ruff.toml', '.ruff.toml', 'pyproject.toml#[tool.ruff'], command: 'ruff check --output-format json'},
  {signs: ['.flake8', 'setup.cfg#[flake8]', 'tox.ini#[flake8]'], command: 'flake8 --extend-exclude .venv,venv'},
  {signs: ['mypy.ini', '.mypy.ini', 'pyproject.toml#[tool.mypy', 'setup.cfg#[mypy]'], command: 'mypy .'},
  {
    signs: ['.pylintrc', 'pylintrc', 'pyproject.toml#[tool.pylint'],
    command: 'pylint --recursive y --ignore .venv,venv .',
  },
  {signs: ['.yamllint', '.yamllint.yml', '.yamllint.yaml'], command: 'yamllint -f parsable .'},
  {signs: ['.golangci.yml', '.golangci.yaml', '.golangci.toml'], command: 'golangci-lint run'},
  {signs: ['go.mod'], command: 'go vet ./...'},
  {signs: ['Cargo.toml'], command: 'cargo clippy --message-format json'},
  {signs: ['.rubocop.yml'], command: 'rubocop --format json'},
  {signs: ['phpcs.xml', 'phpcs.xml.dist', '.phpcs.xml'], command: 'phpcs --report=checkstyle'},
];
