# This workflow passes actionlint, but has not run.
name: Keep up with the tools
on:
  schedule:
    - cron: '17 4 * * 1'
  workflow_dispatch:
permissions:
  contents: read
jobs:
  newest:
    runs-on: ubuntu-latest
    timeout-minutes: 180
    steps:
      # The job runs unpinned code of other people, which must find no token.
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          package-manager-cache: false
      - uses: actions/setup-go@v6
        with:
          go-version: stable
          cache: false
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 25
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
          micromamba-binary-path: /home/runner/.local/bin/micromamba
      - name: Install the tools that recipes take from the PATH
        run: |
          sudo apt-get update
          sudo apt-get install -y clang cmake libxml2-utils lld lua-check mono-mcs mono-xbuild php-cli php-codesniffer rubocop ruby-dev
          sudo gem install erb_lint
          composer global require vimeo/psalm
          composer global config bin-dir --absolute >> "$GITHUB_PATH"
      - run: npm ci
      - name: Record and read the newest versions
        shell: bash
        run: node scripts/keep-up.js --out "$RUNNER_TEMP/fresh" | tee "$GITHUB_STEP_SUMMARY"
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: recordings
          path: ${{ runner.temp }}/fresh
