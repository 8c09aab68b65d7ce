// Finds the examples of a page of the manual. CONTRIBUTING.md describes their markup.

const MARKED_BLOCK = /<!-- test\b:?([^\n]*?)-->\n```(\w+)\n(.*?)^```(?:\n\n```text\n(.*?)^```)?/gms;
const FILE = /^file (\S+)$/;
const EXPECTATIONS = /^(?:exit (?<codes>\d+(?: \d+)*))?(?:,? ?prints (?<phrases>".*"))?$/;

/** Each example is a `file` to write, or code to run with the `exitCodes` and the `output` or `phrases` to expect. */
export function examplesOf(page) {
  const examples = [...page.matchAll(MARKED_BLOCK)].map(([, mark, language, code, output]) => ({
    ...readMark(mark.trim()),
    language,
    code,
    output,
  }));
  const marks = page.match(/^\s*<!--\s*test\b/gm) ?? [];
  if (marks.length !== examples.length) throw new Error('A <!-- test --> mark has no code block right below it.');
  return examples;
}

function readMark(mark) {
  const [, file] = FILE.exec(mark) ?? [];
  if (file !== undefined) return {file};
  const match = EXPECTATIONS.exec(mark);
  if (!match) throw new Error(`"${mark}" is not a test's mark. See CONTRIBUTING.md.`);
  const {codes = '0', phrases = ''} = match.groups;
  return {exitCodes: codes.split(' ').map(Number), phrases: JSON.parse(`[${phrases}]`)};
}

/** Whether the manual shows what was printed. A line of `...` stands for any number of lines. */
export function showsOutput(shown, printed) {
  const lines = text => text.trim().split(/[ \t]*\n/);
  const escape = line => line.replaceAll(/[\\^$.*+?()[\]{}|]/g, String.raw`\$&`);
  const pattern = lines(shown).map(line => (line.trim() === '...' ? String.raw`(?:.*\n)*` : `${escape(line)}\n`));
  return new RegExp(`^${pattern.join('')}$`).test(`${lines(printed).join('\n')}\n`);
}
