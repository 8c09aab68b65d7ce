import assert from 'node:assert/strict';
import path from 'node:path';

/** What no format can carry as it is, or what a CI log would run. */
const UNPRINTABLE = /[\0-\x08\x0E-\x1F\p{Surrogate}]|##\w*\[|^\s*::\w/mu;

/** Text as it must arrive. Where it has what each format replaces in its own way, that is the part before. */
export function intact(text) {
  const cut = text.search(UNPRINTABLE);
  return cut < 0 ? text : found => found?.startsWith(text.slice(0, cut)) && found.length > cut;
}

export const messageOf = ({message}) =>
  message === '' ? found => [undefined, '', '(no message)'].includes(found) : intact(message);
export const fileOf = ({file = '(no file)'}) => intact(file);
/** No consumer has room for a line past 32 bits. */
export const lineOf = ({line}) => (line < 2 ** 31 ? line : undefined);
export const relativeTo = (folder, file) =>
  path.isAbsolute(file) ? path.relative(folder, file) : file.replace(/^\.\//, '');

/** Pairs the issues that came out with those expected, in any order. An expected field may be a test. */
export function assertSameIssues(actual, expected) {
  const unexpected = [...actual];
  const fits = (found, wanted) =>
    Object.entries(wanted).every(([field, value]) => {
      return typeof value === 'function' ? value(found[field]) : value === found[field];
    });
  const missing = expected.filter(wanted => {
    const index = unexpected.findIndex(found => fits(found, wanted));
    if (index >= 0) unexpected.splice(index, 1);
    return index < 0;
  });
  const list = issues => issues.map(issue => `  ${JSON.stringify(issue)}\n`).join('');
  assert.ok(missing.length + unexpected.length === 0, `Missing:\n${list(missing)}Unexpected:\n${list(unexpected)}`);
}
