#!/usr/bin/env bash
# Records fixtures/chatter: what the passing builds, tests and lint scripts of published packages print.
# Needs npm, Python, Go, Cargo, CMake and Maven. A run that fails is reported and keeps its old file.
set -uo pipefail
out=$(cd "$(dirname "$0")/.." && pwd)/fixtures/chatter
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p "$out"

# Keeps the start and the end of a long log, and no path or address of this machine.
record() {
  local name=$1 log=$work/log
  if ! bash -ec "$2" >"$log" 2>&1; then
    echo "kept $name: it failed" && tail -n 5 "$log"
    return
  fi
  sed -E "s#$work#/repo#g; s#$HOME#/home/ci#g; /^(\[INFO\] )?Download(ing|ed) from /d" "$log" |
    awk '{line[NR] = $0} END {for (n = 1; n <= NR; n++) if (n <= 60 || n > NR - 60) print line[n]}' >"$out/$name.txt"
}

enter_npm() {
  mkdir "$work/${1%@*}" && cd "$work/${1%@*}" && npm pack --silent "$1" >/dev/null && tar xzf ./*.tgz --strip-components 1
}

enter_npm minimist@1.2.8
record minimist-install 'npm install --ignore-scripts --no-audit'
record minimist-lint 'npm run lint'
record minimist-test 'npm run tests-only'
npm install --silent --ignore-scripts --no-save webpack@5 webpack-cli@5 vite@6 rollup@4 esbuild
record minimist-bundlers 'npx webpack --mode production ./index.js; npx rollup index.js -o out/index.js; npx esbuild index.js --bundle --outfile=out/e.js
  echo "<script type=module src=./index.js></script>" > index.html; npx vite build; npm pack --dry-run --ignore-scripts'

enter_npm deep-extend@0.6.0
record deep-extend-format 'npx --yes prettier@3 --write lib index.js; npx --yes prettier@3 --check lib index.js'

python3 -m venv "$work/venv" && "$work/venv/bin/pip" install -q pytest pytest-cov build
cd "$work" && venv/bin/pip download -q --no-deps --no-binary :all: --no-build-isolation six==1.17.0 2>/dev/null || venv/bin/pip download -q --no-deps --no-binary six six==1.17.0
tar xzf six-*.tar.gz && cd six-1.17.0
record six-test "$work/venv/bin/pytest -v --cov six -k 'not move_items'"
record six-build "$work/venv/bin/python -m build --wheel"

cd "$work" && go mod init probe >/dev/null 2>&1
cp -r "$(go mod download -json github.com/google/uuid@v1.6.0 | sed -nE 's/.*"Dir": "(.*)".*/\1/p')" uuid && chmod -R u+w uuid && cd uuid
record uuid-test 'go build -v ./...; go test -cover ./...'

cd "$work" && cargo new -q shop && cd shop && cargo add -q semver@1 itoa@1 && cargo fetch -q
record semver-build 'cargo build --offline; cargo test --offline; cargo doc --offline'

if [ -d /usr/src/googletest ]; then
  record googletest-build "cmake -S /usr/src/googletest -B $work/gtest -DBUILD_GMOCK=OFF; make -C $work/gtest"
fi
