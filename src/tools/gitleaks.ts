import type {BlockParser} from '../model/format.js';
import type {JsonObject, ParsedIssue} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {records} from '../shapes/records.js';
import {sequence} from '../shapes/regexp.js';

const TIME = /\d{1,2}:\d\d[AP]M /;
const RULE = /^RuleID: {6}/;
const FIELD = /^(RuleID|Entropy|Tags|File|Line|Commit|Author|Email|Date|Fingerprint|Link|Required): +(.*)/;
const CSV_CELL = /(?:^|,)("(?:[^"]|"")*"|[^,]*)/g;

/**
 * `Finding:`, `Secret:`, and then one field a line. The first two hold the secret, which may have many lines. Even a
 * block that is cut short is taken, since a line that is left unread would be passed on and quoted.
 */
const verbose: BlockParser = {
  kind: 'block',
  starts: /^Finding: {5}/,
  continues(line, earlier) {
    if (!earlier.some(other => RULE.test(other))) return true;
    // The other parts of a composite rule are listed below `Required:`, with their secrets.
    return FIELD.test(line) || /^ {13}\S/.test(line);
  },
  read(lines) {
    const start = lines.findLastIndex(line => RULE.test(line));
    if (start === -1)
      return {issues: [{message: 'A secret was found, and its report is cut short', unfinished: 'run'}]};
    const fields = Object.fromEntries(lines.slice(start).map(line => FIELD.exec(line)?.slice(1) ?? [])) as JsonObject;
    return {issues: [toIssue({...fields, StartLine: fields.Line})]};
  },
};

const csv: BlockParser = {
  kind: 'block',
  starts: /^RuleID,Commit,File,SymlinkFile,Secret,/,
  continues: (line, earlier) => /^[^\s,]+,(?:[\da-f]{40,64})?,/.test(line) || hasOpenQuote(earlier.join('')),
  read(lines) {
    const [names = [], ...rows] = csvRows(lines);
    return {issues: rows.map(cells => toIssue(Object.fromEntries(names.map((name, index) => [name, cells[index]]))))};
  },
};

const json = records({
  has: ['RuleID', 'StartLine', 'Secret', 'File'],
  fields: {},
  refine: (_, finding) => ({...toIssue(finding), ...(finding.Description ? {message: finding.Description} : {})}),
});

export default {
  name: 'gitleaks',
  recorded: '8.30.1',
  formats: [
    {name: 'gitleaks', parser: verbose, description: 'gitleaks --verbose'},
    {name: 'gitleaks', parser: csv, description: 'gitleaks --report-format csv'},
    {name: 'gitleaks-json', parser: json, rank: 'marked', description: 'gitleaks --report-format json'},
  ],
  lines: () => ({
    banner: [
      /(?:○|│╲|│ ○|○ ░|░ {4}gitleaks)$/,
      sequence(TIME, /INF (?:scanned ~\d|\d+ commits scanned|scan completed in )/),
    ],
    clean: [sequence(TIME, /INF no leaks found$/)],
    summary: [sequence(TIME, /WRN leaks found: (?<total>\d+)$/)],
    // When git fails or a path is missing, it says "no leaks found" and exits with 0.
    crash: [sequence(TIME, /(?:FTL |ERR \[git\] |ERR failed to scan |WRN (?:skipping error=|.*partial scan))/)],
  }),
  // Its SARIF has no level, which would make each secret a warning.
  strict: true,
  findsSecrets: true,
} satisfies Tool;

/** Only its JSON has the rule's description, so the message is in the words of its SARIF. Its columns are off by one below line 1. */
function toIssue({
  RuleID: rule,
  File: file,
  StartLine: line,
  EndLine: endLine,
  Commit: commit,
}: JsonObject): ParsedIssue {
  const where = typeof commit === 'string' && commit !== '' ? `${String(file)} at commit ${commit}` : String(file);
  return {file, line, endLine, rule, message: `${String(rule)} has detected secret for file ${where}.`};
}

function hasOpenQuote(text: string): boolean {
  return text.split('"').length % 2 === 0;
}

/** A quoted cell may have several lines. */
function csvRows(lines: readonly string[]): string[][] {
  const rows: string[] = [];
  for (const line of lines) rows.push(hasOpenQuote(rows.at(-1) ?? '') ? `${rows.pop() ?? ''}\n${line}` : line);
  const unquoted = (cell: string) => (cell.startsWith('"') ? cell.slice(1, -1).replaceAll('""', '"') : cell);
  return rows.map(row => [...row.matchAll(CSV_CELL)].map(([, cell = '']) => unquoted(cell)));
}
