import type {Format} from '../model/format.js';
import type {ParsedIssue, XmlElement, XmlParser} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {elements} from '../shapes/elements.js';
import {sequence} from '../shapes/regexp.js';
import {sentence} from '../shapes/row.js';

const TEXT = {name: 'spotbugs', description: "SpotBugs' text, alone or in a build", rank: 'marked'} as const;
const severities = {
  1: 'error',
  H: 'error',
  High: 'error',
  2: 'warning',
  M: 'warning',
  Medium: 'warning',
  3: 'info',
  L: 'info',
  Low: 'info',
};
/** Where a bug has no line of its own, it is at the first of these. */
const OWNERS = ['BugInstance', 'Method', 'Field', 'Class'];

/** `H C NP: message  At A.java:[line 1]`. The text has only the base name of a file. */
const rows = sentence({
  pattern: sequence(
    /^(?<severity>[HML]) [A-Z] (?<rule>\w+)(?: \w+)?: (?<message>.*?) {2}(?:[A-Z][\w -]{0,60} at|At|In) /,
    /(?<file>[^\s:]+)(?::\[(?:lines? (?<line>\d+)(?:-(?<endLine>\d+))?|unknown line)\])?\s*$/,
  ),
  severities,
});

/** `[ERROR] High: message [Class] At A.java:[line 1] RULE`. Of several places, the first is the bug's own. */
const underMaven = sentence({
  pattern: sequence(
    /^\[(?:ERROR|WARNING|INFO)\] (?<severity>High|Medium|Low): /,
    /(?<message>.{1,2000}?) \[[\w$., ]+\] [\w -]{2,80} (?<file>[\w$-]+\.\w+?)/,
    /(?::\[(?:lines? (?<line>\d+)(?:-(?<endLine>\d+))?|unknown line)\].{0,2000})? (?<rule>[A-Z][A-Z\d_]+)\s*$/,
  ),
  severities,
});

// eslint-disable-next-line no-restricted-syntax -- Each entry belongs to a document's root element, and ends with it.
const sourceFolders = new WeakMap<XmlElement, string[]>();

const bugs = elements({
  roots: ['BugCollection'],
  severities,
  findings: {
    BugInstance({attributes: {type = '', priority}, parent}, inner) {
      const textOf = (name: string) => inner.find(element => element.name === name)?.text;
      const folders = (parent && sourceFolders.get(parent)) ?? [];
      const lines = inner.filter(({name}) => name === 'SourceLine');
      const [own, ...others] = OWNERS.flatMap(owner => lines.filter(line => line.parent?.name === owner)).filter(
        (line, index) => index === 0 || line.parent?.name === 'BugInstance',
      );
      // Without -xml:withMessages, the type is all that there is.
      const message = textOf('LongMessage') ?? textOf('ShortMessage') ?? type;
      const related = others.map(line => placeOf(line, folders));
      return {...(own && placeOf(own, folders)), severity: priority, message, rule: type, related};
    },
  },
});

const xml: XmlParser = {
  ...bugs,
  element(element, output) {
    const {name, text, attributes, parent} = element;
    const root = parent?.parent;
    if (name === 'SrcDir' && root) sourceFolders.set(root, [...(sourceFolders.get(root) ?? []), text]);
    if (name === 'Errors' && Number(attributes.errors) > 0)
      output.incomplete(`its analysis had ${Number(attributes.errors)} errors`);
    bugs.element(element, output);
  },
};

export const SPOTBUGS_TEXT: readonly Format[] = [
  {...TEXT, parser: rows},
  {...TEXT, parser: underMaven},
];

export default {
  name: 'spotbugs',
  aliases: ['findbugs'],
  recorded: '4.10.5',
  formats: [...SPOTBUGS_TEXT, {name: 'spotbugs-xml', description: "SpotBugs' XML", parser: xml}],
  lines: () => ({
    banner: [
      /SLF4J(?:\(W\))?: (?:No SLF4J providers|Defaulting to no-operation|See https?:|Failed to load class "org\.slf4j)/,
      /\[INFO\] (?:Fork Value is |Done SpotBugs Analysis|BugInstance size is |Error size is 0$)/,
      /To see bug detail using the Spot[Bb]ugs GUI/,
    ],
    clean: [/\[INFO\] No errors\/warnings found$/],
    summary: [
      /\[ERROR\] Failed to execute goal \S+ .*: failed with (?<total>\d+) bugs and 0 errors/,
      /Warnings generated: (?<total>\d+)$/,
    ],
    detail: [/\[INFO\] Total bugs: \d+$/],
    crash: [/The following errors occurred during analysis:/],
  }),
  // With -exitcode: 1 for bugs, plus 2 if classes were missing.
  findingsExit: [1, 3],
  strict: true,
} satisfies Tool;

/** The path starts at a source folder, which the report may name. Of several, it does not say which. */
function placeOf({attributes}: XmlElement, folders: readonly string[]): ParsedIssue {
  const {sourcepath, sourcefile, relSourcepath, start: line, end} = attributes;
  const path = sourcepath ?? sourcefile;
  const [folder] = folders;
  const isInFolder =
    path !== undefined && folder !== undefined && folders.length === 1 && !/\.(?:java|jar|zip)$/.test(folder);
  const file = isInFolder ? `${folder.replace(/[/\\]$/, '')}/${path}` : path;
  return {file: relSourcepath ?? file, line, endLine: end === line ? undefined : end};
}
