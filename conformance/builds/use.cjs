// Uses all of the library that loads something on demand. Each build runs this, and must get the same result.
const {Readable, Stream} = require('node:stream');
const {text} = require('node:stream/consumers');

const INPUT = '  src/名前.js:1:2: Bad 名前. (semi)\n  dist/b.js:3:4: Hidden. (semi)\n';

module.exports = async function use(lintpipe, reporters) {
  const {ReportStream, format, loadConfig, readIssues} = lintpipe;
  const render = async options => {
    const stream = new ReportStream({...options, color: false}).on('notice', () => {});
    const report = await text(Readable.from([Buffer.from(INPUT)]).pipe(stream));
    return stream.failure ? `failed: ${stream.failure.message}` : report;
  };
  const result = {isStream: new ReportStream() instanceof Stream, reports: {}};
  for (const reporter of reporters) result.reports[reporter] = await render({reporter});
  for (const config of ['config.json', 'config.mjs', 'config.ts']) {
    result[config] = await render({...(await loadConfig({config})), reporter: 'unix'});
  }
  result.ignoreFile = await render({excludePath: ['ignored.txt'], reporter: 'unix'});
  result.misspelt = await render({reporter: 'stylsh'}).catch(error => error.message);
  const shiftJis = Buffer.concat([Buffer.from('a.js:1:1: error: '), Buffer.from([0x96, 0xbc, 0x0a])]);
  result.encoded = await format(readIssues(shiftJis, {encoding: 'shift_jis'}), {reporter: 'unix'});
  return result;
};
