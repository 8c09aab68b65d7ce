import table from 'text-table';
import {NO_RULE} from '../src/model/issue.js';
import type {BuiltInReporter, ReporterContext} from '../src/model/reporter.js';
import {plain} from '../src/text/plain.js';
import {count} from '../src/text/words.js';
import {type Rank, Ranking, WORST_FIRST} from './shared/ranking.js';
import {ruleLink} from './shared/rule-link.js';
import {createPathShortener} from './shared/short-path.js';
import {hyperlink, lineWidth, severityStyles, verdictLines} from './shared/terminal-look.js';
import {displayWidth} from './shared/width.js';
import {clip, wrap} from './shared/wrap.js';

const TOP = 20;
const MAX_NAME = 200;
const BAR = {min: 6, max: 30};
/** The shades tell the severities apart without colour. */
const SHADES = {error: '█', warning: '▒', info: '░'};

interface Layout {
  readonly name: number;
  readonly total: number;
  readonly bar: number;
}

export default {
  document: true,
  create(context) {
    const shorten = createPathShortener(context);
    const rules = new Ranking(issue => ruleLink(issue, context.tools));
    const files = new Ranking();
    return {
      file({file, issues}) {
        const name = shorten(file);
        for (const issue of issues) {
          rules.add(issue.rule ?? NO_RULE, issue);
          files.add(name, issue);
        }
      },
      end(summary, details) {
        const charts = summary.total === 0 ? '' : drawCharts(rules.largestFirst(), files.largestFirst(), context);
        return charts + verdictLines(summary, details, context);
      },
    };
  },
} satisfies BuiltInReporter;

function drawCharts(rules: readonly Rank[], files: readonly Rank[], context: ReporterContext): string {
  const limit = context.options.verbose ? Infinity : TOP;
  const layout = chooseLayout([...rules.slice(0, limit), ...files.slice(0, limit)], lineWidth(context));
  const sections = (
    [
      ['rule', rules],
      ['file', files],
    ] as const
  ).map(
    ([noun, ranks]) =>
      `${chart(noun, ranks.slice(0, limit), layout, context)}\n${others(noun, ranks.slice(limit), context)}\n`,
  );
  return sections.join('') + (layout.bar > 0 ? legend(rules, context) : '');
}

/** Both charts share their columns. Names give way to the shortest bar, and the bar goes before they become useless. */
function chooseLayout(ranks: readonly Rank[], width: number): Layout {
  const longest = ranks.reduce(
    (most, {name}) => Math.max(most, displayWidth(plain(name.slice(0, MAX_NAME + 1)))),
    'Rule'.length,
  );
  const total = ranks.reduce((most, rank) => Math.max(most, String(rank.total).length), 'Count'.length);
  const free = width - total - 'Fixable'.length - 4;
  const name = Math.min(longest, MAX_NAME, free >= 30 ? free - BAR.min - 2 : free);
  return {name, total, bar: free - name - 2 < BAR.min ? 0 : Math.min(free - name - 2, BAR.max)};
}

function chart(noun: 'rule' | 'file', ranks: readonly Rank[], layout: Layout, context: ReporterContext): string {
  const {style} = context;
  const largest = ranks[0]?.total ?? 1;
  const head = [(noun === 'rule' ? 'Rule' : 'File').padEnd(layout.name), 'Count'.padStart(layout.total), 'Fixable'].map(
    title => style.bold(title),
  );
  const rows = ranks.map(rank => [
    hyperlink(plain(clip(plain(rank.name), layout.name, noun === 'file' ? 'end' : 'start')), rank.link, context),
    String(rank.total),
    rank.fixable > 0 ? String(rank.fixable) : style.dim('0'),
    bar(rank, Math.ceil((rank.total / largest) * layout.bar), context),
  ]);
  return table([head, ...rows], {align: ['l', 'r', 'r', 'l'], stringLength: displayWidth});
}

/** Rounds towards the worse severity, so that one error among many warnings still shows. */
function bar(rank: Rank, length: number, {style}: ReporterContext): string {
  const styles = severityStyles(style);
  let issues = 0;
  let drawn = 0;
  return WORST_FIRST.map(severity => {
    issues += rank[severity];
    const cells = Math.ceil((issues / rank.total) * length) - drawn;
    drawn += cells;
    return styles[severity](SHADES[severity].repeat(cells));
  }).join('');
}

function others(noun: string, ranks: readonly Rank[], context: ReporterContext): string {
  if (ranks.length === 0) return '';
  const total = ranks.reduce((sum, rank) => sum + rank.total, 0);
  const text = `… and ${count(total, 'problem')} in ${count(ranks.length, `more ${noun}`)} (--verbose lists all)`;
  return `${context.style.dim(wrap(text, lineWidth(context)).join('\n'))}\n`;
}

function legend(ranks: readonly Rank[], {style}: ReporterContext): string {
  const styles = severityStyles(style);
  const present = WORST_FIRST.filter(severity => ranks.some(rank => rank[severity] > 0));
  return present.length > 1
    ? `${present.map(severity => `${styles[severity](SHADES[severity])} ${severity}`).join('  ')}\n\n`
    : '';
}
