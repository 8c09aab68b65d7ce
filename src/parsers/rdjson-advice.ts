import type {JsonObject, ParsedIssue} from '../model/parser.js';
import {object, objects, string} from '../shapes/json.js';

const FIX_TITLE = /^(?:Safe|Unsafe|Suggested) fix\b/;
const SENTENCE = /^[A-Z].* .*[.:]$/;
const MAY_BE_PROSE = /^$|[a-z] [a-z]|[.:]$/i;

/**
 * Before 2.5, Biome's suggestions are no code, but the captions of its other frames. A report does not say its version,
 * so they count as code only on evidence: the severities of later versions, or a suggestion that cannot be a caption.
 */
export class BiomeAdvice {
  #hasCode = false;
  #hasTitle = false;

  learnFrom(issue: ParsedIssue): void {
    for (const edit of doubtfulEdits(issue)) {
      this.#hasCode ||= !MAY_BE_PROSE.test(textOf(edit));
      this.#hasTitle ||= FIX_TITLE.test(textOf(edit));
    }
  }

  /**
   * The issue with its advice in `help` and `related`.
   * The title of a fix has the range of whatever frame came before.
   */
  sortOut(issue: ParsedIssue): ParsedIssue {
    const edits = doubtfulEdits(issue);
    const isCode = this.#hasCode && !this.#hasTitle && !edits.some(edit => SENTENCE.test(textOf(edit)));
    if (edits.length === 0 || isCode) return issue;
    const titles = edits.map(textOf).filter(text => FIX_TITLE.test(text));
    const places = edits.filter(edit => !FIX_TITLE.test(textOf(edit))).map(edit => ({...edit, message: edit.text}));
    return {...issue, fix: undefined, help: titles.join('\n'), related: [...objects(issue.related), ...places]};
  }
}

function doubtfulEdits({tool, url, severity, fix}: ParsedIssue): JsonObject[] {
  const isOfBiome = string(tool)?.toLowerCase() === 'biome' || string(url)?.startsWith('https://biomejs.dev/') === true;
  if (!isOfBiome) return [];
  const edits = objects(object(fix).edits);
  return severity === undefined || edits.some(edit => FIX_TITLE.test(textOf(edit))) ? edits : [];
}

function textOf(edit: JsonObject): string {
  return string(edit.text) ?? '';
}
