import path from 'node:path';
import type {Context} from '../config/context.js';
import {remember} from '../model/remember.js';
import type {Issue} from '../model/issue.js';
import type {Tool} from '../model/tool.js';
import type {BaselineEntry} from './file.js';

import {haveSameTypes, isPartOf, wordingOf} from './messages.js';

export function nameOfTool({name, reportsAs = name}: Tool): string {
  return reportsAs.toLowerCase();
}

/** Tells whether an issue and an entry speak of the same fault, wherever each of them is. */
export class Faults {
  readonly wordingOf = remember(wordingOf);
  /** Gives one name for all that a tool goes by. */
  readonly #toolKey: (name: string) => string;
  readonly #linters: ReadonlySet<string>;
  readonly #isDeduped: boolean;

  constructor({settings: {linters = {}, dedupe}, tools}: Context) {
    this.#toolKey = remember(name => {
      const tool = tools.named(name);
      return tool ? nameOfTool(tool) : name;
    });
    this.#linters = new Set(Object.keys(linters));
    this.#isDeduped = dedupe === true;
  }

  /** Tools whose format gives no name are told apart by the type of file. */
  toolOf(file: string, tool: string | undefined): string {
    return tool === undefined ? `*${path.posix.extname(file)}` : this.#toolKey(tool);
  }

  /** An entry that names no tool may be that of any. */
  maybeSameTool({tool: one}: BaselineEntry, {tool: other}: BaselineEntry): boolean {
    return one === other || one === undefined || other === undefined || this.#toolKey(one) === this.#toolKey(other);
  }

  /** For two that have the same gist. A format may name no rule. */
  areSame(issue: BaselineEntry, entry: BaselineEntry): boolean {
    if (issue.rule !== entry.rule && issue.rule !== undefined && entry.rule !== undefined) return false;
    if (!this.#mayUse(issue, entry)) return false;
    return (
      issue.message === entry.message || haveSameTypes(this.wordingOf(issue.message), this.wordingOf(entry.message))
    );
  }

  /**
   * Whether the entry is the same finding as another parser read it, such as that of an earlier release: with a label,
   * a rule or advice inside the message, or with other quotes.
   */
  isOtherReading(issue: BaselineEntry, entry: BaselineEntry, {help, related, url}: Issue): boolean {
    // Some reports give every finding the code -2, which the generic reader takes for its rule.
    const hadNoRealRule = /^-\d+$/.test(entry.rule ?? '');
    if (!this.#mayUse(issue, entry) || !(hadNoRealRule || haveRelatedRules(issue, entry))) return false;
    const now = this.wordingOf(issue.message);
    const old = this.wordingOf(entry.message);
    if (now.exact === old.exact) return true;
    if (entry.hash !== undefined && now.loose === old.loose) return haveSameTypes(now, old);
    const mayBeOld = entry.near === undefined && (entry.hash ?? entry.rule) !== undefined;
    if (mayBeOld && entry.message === '' && entry.rule === undefined) return true;
    const isRelabelled = entry.near === undefined && (issue.tool !== entry.tool || issue.rule !== entry.rule);
    // An annotation may have had the rule or its link in the message.
    const hadLabel =
      (url !== undefined && entry.message.includes(url)) ||
      entry.message.includes(`[${issue.rule ?? ''}] `) ||
      entry.message === `${issue.rule ?? ''} ${issue.message}`;
    if (isPartOf(now, old)) return mayBeOld || isRelabelled || hadLabel || (help ?? related) !== undefined;
    return isRelabelled && isPartOf(old, now);
  }

  /** Whether a match leaves the entry to another linter, which is still in use. */
  isBorrowed(issue: BaselineEntry, entry: BaselineEntry): boolean {
    return !this.maybeSameTool(issue, entry) || this.#isOfOtherLinter(issue, entry);
  }

  isConfigured(linter: string | undefined): boolean {
    return linter !== undefined && this.#linters.has(linter);
  }

  /** With --dedupe, a finding of two linters is recorded for only one. */
  #mayUse(issue: BaselineEntry, entry: BaselineEntry): boolean {
    return this.#isDeduped || !this.#isOfOtherLinter(issue, entry);
  }

  /** The entries of a name that has left the config go to whichever linter finds them. */
  #isOfOtherLinter(issue: BaselineEntry, {linter}: BaselineEntry): boolean {
    return issue.linter !== undefined && linter !== issue.linter && this.isConfigured(linter);
  }
}

/** Version 1 may have a rule with or without a prefix, or may have left it in the message. */
function haveRelatedRules({rule}: BaselineEntry, entry: BaselineEntry): boolean {
  if (rule === entry.rule || rule === undefined || entry.rule === undefined) return true;
  const [part = '', whole = ''] = [rule, entry.rule].sort((a, b) => a.length - b.length);
  const isAffix = whole.endsWith(part) && /(?:[/:.(]|^-[A-Z])$/.test(whole.slice(0, -part.length));
  const hasWord = (text: string, word: string) => text.split(/[\s,/()[\]]+/).includes(word);
  return entry.near === undefined && (isAffix || hasWord(whole, part) || hasWord(entry.message, rule));
}
