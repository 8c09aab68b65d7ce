import fs from 'node:fs';
import {Linter} from 'eslint';
import {format} from '../../dist/src/index.js';
import {project} from './project.js';
import {fromJsonl} from './run.js';

const RULES = {eqeqeq: 2, 'no-console': 2, 'no-var': 2, 'no-plusplus': 2};

/** Each entry of a baseline, as `file owner rule`, once for each issue that it stands for. */
export function entriesOf(text) {
  return Object.entries(JSON.parse(text).files).flatMap(([file, list]) =>
    list.flatMap(({linter, tool = '-', rule = '-', count = 1}) =>
      Array(count).fill(`${file} ${linter ?? tool} ${rule}`),
    ),
  );
}

/** A project whose scripts the real ESLint lints in this process, with `b.json` as its baseline. */
export function tracked(t, files, rules = RULES) {
  const dir = project(t, files);
  const stderr = t.mock.method(process.stderr, 'write', () => true);
  const lint = (only = /\.js$/) =>
    fs
      .readdirSync(dir.root, {recursive: true})
      .sort()
      .filter(file => only.test(file))
      .flatMap(file =>
        new Linter().verify(dir.read(file), {rules}).map(({ruleId: rule, line, column, message}) => ({
          file,
          line,
          column,
          rule,
          message,
          severity: 'error',
          tool: 'eslint',
        })),
      );
  const run = async (issues, more) => {
    const options = {cwd: dir.root, root: dir.root, baseline: dir.at('b.json'), reporter: 'jsonl', ...more};
    return fromJsonl(await format(issues, options)).map(({file, line, rule}) => `${file}:${line} ${rule}`);
  };
  return {
    ...dir,
    lint,
    check: (issues = lint(), more = {}) => run(issues, more),
    update: (issues = lint(), more = {}) => run(issues, {updateBaseline: true, ...more}),
    prune: (issues = lint(), more = {}) => run(issues, {pruneBaseline: true, ...more}),
    edit: (file, from, to) => dir.write({[file]: dir.read(file).replace(from, to)}),
    remove: file => fs.rmSync(dir.at(file)),
    move(from, to) {
      dir.write({[to]: dir.read(from)});
      fs.rmSync(dir.at(from));
    },
    entries: () => entriesOf(dir.read('b.json')),
    notice: () => stderr.mock.calls.at(-1).arguments[0],
  };
}

export const CART = `import {round} from './money.js'

export function total (items, coupon) {
  let sum = 0
  for (const item of items) {
    if (item.kind == 'gift') continue
    sum += item.price * item.amount
  }
  console.log('total before the coupon', sum, 'for so many items', items.length, 'with', coupon)
  return round(coupon ? sum * coupon.factor : sum)
}

export function describe (item) {
  var label = item.name.trim()
  const marks = [
    item.kind == 'book',
    item.amount == 1
  ]
  return label + marks.join()
}
`;
