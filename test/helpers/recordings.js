import fs from 'node:fs';
import path from 'node:path';
import {fixture, FIXTURES} from './read.js';
import {ROOT} from './run.js';

/** scripts/keep-up.js has the tests read fresh recordings, from a folder of its own. */
export const FIXTURE_FOLDER = process.env.LINTPIPE_FIXTURES ?? path.join(ROOT, 'fixtures');
const TOOLS = path.join(FIXTURE_FOLDER, 'tools');

/** The runs in fixtures/tools. Each tool's folder lists its own in cases.json. */
export const TOOL_RUNS = (fs.existsSync(TOOLS) ? fs.readdirSync(TOOLS) : []).sort().flatMap(tool => {
  const list = path.join(TOOLS, tool, 'cases.json');
  const runs = fs.existsSync(list) ? JSON.parse(fs.readFileSync(list, 'utf8')) : [];
  return runs.map(run => ({
    ...run,
    tool,
    name: `${tool}/${run.file}`,
    text: fs.readFileSync(path.join(TOOLS, tool, run.file), 'utf8'),
  }));
});

/** Every recorded output, with the exit code that it must give. */
export const RECORDINGS = [...FIXTURES.map(name => ({name, text: fixture(name), exit: 1})), ...TOOL_RUNS];

/** The text of a run, by a name such as `tox/default.txt`. */
export const recording = name => TOOL_RUNS.find(run => run.name === name).text;
