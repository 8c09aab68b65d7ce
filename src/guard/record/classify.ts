import {rememberShort, SHORT_TRIAL} from '../../model/remember.js';
import type {ToolLines} from '../../model/tool.js';
import {startsCrash} from '../../shapes/crash-signs.js';
import {isCaretLine} from '../../shapes/follow.js';
import {mayBeFrame, numberInGutter, withoutGutter} from '../../shapes/gutter.js';
import type {Registry} from '../../tools/lookup/registry.js';
import {countsIn} from './counts.js';
import {declaredKind} from './own-lines.js';
import {isSuspect, startsLikeFinding} from './suspects.js';

/**
 * What a line is when it is no issue: one of the kinds that a tool declares, or
 * - `count`: it counts findings, in words that no tool is known for.
 * - `suspect`: it has the marks of a finding, or says that something failed.
 * - `unknown`: anything else.
 */
export type Meaning = keyof ToolLines | 'count' | 'suspect' | 'unknown';

/** Only this much of a line is looked at, which bounds the cost of every pattern. */
const WINDOW = 400;

const ALARMING = new Set<Meaning>(['suspect', 'failed', 'limit', 'cut']);

export function windowOf(line: string): string {
  return line.trim().slice(0, WINDOW);
}

/** Tells what the lines that are no issues mean. It caches its answers, as a long log says the same things over and over. */
export class Classifier {
  readonly #declaredKind: (window: string) => keyof ToolLines | null;
  readonly #undeclaredMeaning = rememberShort((window): Meaning => {
    if (isSuspect(window)) return 'suspect';
    return countsIn(window) ? 'count' : 'unknown';
  });

  constructor(tools: Registry) {
    this.#declaredKind = rememberShort(window => declaredKind(window, tools), SHORT_TRIAL);
  }

  classify(line: string, declared: Meaning | null = this.declared(windowOf(line))): Meaning {
    const text = windowOf(line);
    if (text === '') return 'unknown';
    if (declared === 'detail' && isCrashBehindBar(text)) return 'crash';
    // Some of these patterns are wide, and must not cover another tool's finding.
    if (declared === 'banner' || declared === 'detail') return startsLikeFinding(text) ? 'suspect' : declared;
    return declared ?? this.#undeclaredMeaning(text);
  }

  /** The kind that some tool has declared for a line's window. */
  declared(window: string): keyof ToolLines | null {
    if (window === '') return null;
    if (isCaretLine(window)) return 'detail';
    if (!mayBeFrame(window)) return this.#declaredKind(window);
    // This bar may be the side of a box, such as one around a summary. Behind any other stands source code.
    return (window.startsWith('│') ? this.#declaredKind(window) : null) ?? 'detail';
  }

  /** The meaning of a line that starts like a code frame, but is part of none. */
  classifyOutsideFrame(line: string): Meaning {
    const window = windowOf(line);
    const whole = this.classify(window, this.#declaredKind(window));
    if (whole !== 'unknown') return whole;
    // Many patterns go by how a line starts.
    const text = windowOf(withoutGutter(window)).replace(/^(?:[|│] +)+/, '');
    const behindGutter = this.classify(text, this.#declaredKind(text));
    if (behindGutter === 'crash') return 'crash';
    return ALARMING.has(behindGutter) ? 'suspect' : 'unknown';
  }
}

/** Python sets off the tracebacks of an exception group with a bar. With no number before it, the text is no source code. */
function isCrashBehindBar(text: string): boolean {
  return numberInGutter(text) === undefined && startsCrash(withoutGutter(text));
}
