// Writes the module that `src/tools/lookup/contents.d.ts` declares. It imports compiled code, so it is loaded late.
import fs from 'node:fs';
import {RANKS} from '../dist/src/model/format.js';
import {commonFormats} from '../dist/src/parsers/index.js';
import {needOf} from '../dist/src/shapes/needs.js';
import {COMMON_LINES} from '../dist/src/tools/common-lines.js';
import {TOOLS} from '../dist/src/tools/index.js';
import {edgesOf} from './edges.js';
import {sieveTable} from './sieve-table.js';

const FOLDER = 'dist/src/tools';
/** A line that fits several kinds is of the first. */
const KINDS = ['cut', 'clean', 'summary', 'found', 'limit', 'detail', 'aside', 'failed', 'banner', 'crash'];

const COMMON = commonFormats(() => undefined);
const FORMATS = [...new Set(TOOLS.flatMap(({formats = []}) => formats)), ...COMMON].sort(
  (one, other) => RANKS.indexOf(one.rank ?? 'narrow') - RANKS.indexOf(other.rank ?? 'narrow'),
);

export async function buildContents() {
  // V8 reads JSON faster than code, and this is not read until it is asked for.
  const data = Object.entries({contents, lineTable, formatTable}).map(
    ([name, make]) => `export const ${name} = () => JSON.parse(${JSON.stringify(JSON.stringify(make()))});`,
  );
  const code = ['export {default as LOADERS} from "./loaders.cjs";', ...data];
  // CommonJS, so that a tool can be loaded in the middle of a line.
  fs.writeFileSync(`${FOLDER}/lookup/loaders.cjs`, `module.exports = [${await loaders()}];`);
  fs.writeFileSync(`${FOLDER}/lookup/contents.js`, code.join('\n'));
}

/** A tool is a module's export, or an item of one. */
async function loaders() {
  const found = new Map();
  const files = fs.readdirSync(FOLDER, {recursive: true}).map(file => file.replaceAll('\\', '/'));
  for (const file of files.filter(name => name.endsWith('.js') && !/^(?:index\.js|lookup\/)/.test(name))) {
    for (const [name, value] of Object.entries(await import(`../${FOLDER}/${file}`))) {
      const exported = `require("../${file}").${name}`;
      if (Array.isArray(value)) value.forEach((item, at) => found.has(item) || found.set(item, `${exported}[${at}]`));
      else found.set(value, exported);
    }
  }
  const lost = TOOLS.find(tool => !found.has(tool));
  if (lost) throw new Error(`No module in src/tools exports the tool ${lost.name}.`);
  return TOOLS.map(tool => `\n  () => ${found.get(tool)}`).join();
}

function contents() {
  const listed = (item, patterns = []) =>
    patterns.map(pattern => ({item, pattern: [pattern.source, pattern.flags], ...edgesOf(pattern)}));
  const names = TOOLS.map(({name}, place) => [name.toLowerCase(), place]);
  const aliases = TOOLS.flatMap(({aliases = []}, place) => aliases.map(alias => [alias, place]));
  return {
    names: Object.fromEntries([...names, ...aliases].reverse()),
    formats: FORMATS.map(listing),
    folderLines: ['leaves', 'enters'].flatMap(kind => TOOLS.flatMap(tool => listed(kind, tool[kind]))),
    recapStarts: TOOLS.flatMap(({recap}, place) => listed(place, recap)),
    testStarts: TOOLS.flatMap(({tests}, place) => listed(place, tests?.starts)),
    taskLines: TOOLS.flatMap(({tasks = {}}, place) =>
      ['headers', 'failsLabel'].flatMap(kind => listed({tool: place, kind}, tasks[kind])),
    ),
    claimants: TOOLS.flatMap(({caps}, place) => (caps?.isOwn ? place : [])),
  };
}

function listing(format) {
  const {kind, lists, needs, itemsNeed, heading} = format.parser;
  const isOwner = ({name}) => name === (format.owner ?? format.name);
  const tools = TOOLS.filter(({formats}) => formats?.includes(format)).sort(
    (one, other) => isOwner(other) - isOwner(one),
  );
  const hasFirstHeading = heading && FORMATS.find(({parser}) => parser.heading === heading) === format;
  return {
    kind,
    tools: tools.map(tool => TOOLS.indexOf(tool)),
    at: (tools[0]?.formats ?? COMMON).indexOf(format),
    onlyNamed: format.onlyNamed === true,
    located: kind === 'text' && needOf(format.parser).location === true,
    headed: hasFirstHeading === true,
    lists,
    needs,
    itemsNeed,
  };
}

function lineTable() {
  const owners = [...TOOLS.map(({lines}, tool) => [tool, lines?.() ?? {}]), [null, COMMON_LINES]];
  const unknown = owners.flatMap(([, lines]) => Object.keys(lines)).find(kind => !KINDS.includes(kind));
  if (unknown !== undefined) throw new Error(`Give the lines of the kind "${unknown}" a place in KINDS.`);
  return sieveTable(
    KINDS.flatMap(kind =>
      owners.flatMap(([tool, lines]) =>
        (lines[kind] ?? []).map(({source, flags}) => ({
          item: [tool, kind, [source, flags]],
          pattern: new RegExp(`^(?:${source})`, flags),
        })),
      ),
    ),
  );
}

function formatTable() {
  return sieveTable(
    FORMATS.flatMap(({parser}, item) => {
      if (parser.kind === 'block') return {item, pattern: parser.starts};
      if (parser.kind !== 'text') return [];
      const {pattern, location} = needOf(parser);
      return {item, pattern, isPart: location};
    }),
  );
}
