import type {Counts} from '../../model/format.js';

const ERRORS = 'error|fatal';
const WARNINGS = 'warning';
const FINDINGS =
  'problem|issue|offen[cs]e|violation|finding|diagnostic|lint|alert|bug|smell|typo|misspelling|defect|leak';
const NOUN = `(?:(${ERRORS})|(${WARNINGS})|${FINDINGS})(?:s|\\(s\\))?`;
const ANY_NOUN = new RegExp(`${ERRORS}|${WARNINGS}|${FINDINGS}`, 'i');
/** `3 errors` and `2 new style issues`, but not `12 error codes`, `3 issues fixed` or `HTTP 404 errors`. */
const BEFORE = new RegExp(
  String.raw`(?<![\w.:/#-]|(?:HTTP|fixed|corrected|ignored|suppressed|skipped) )(\d+) (?:(?!(?:files?|with|without|no|and|in|of|fixed|ignored|known|suppressed)\b)[a-z-]+ ){0,2}?${NOUN}` +
    String.raw`(?![\w-]| (?:codes?|pages?|rules?|files?|tasks?|configs?|(?:were |was )?(?:auto-?)?(?:fixed|corrected|ignored|suppressed|skipped))\b)`,
  'gi',
);
/** `Errors: 3`, `issues found: 3` and `warnings=3` */
const AFTER = new RegExp(
  String.raw`(?<![\w-]|(?:max|maximum|fixed|ignored|suppressed) )(?:(${ERRORS})|(${WARNINGS})|${FINDINGS})(?:s|\(s\)| count)(?: found)? ?[:=] *(\d+)(?![\w.]\w)`,
  'gi',
);

/** The findings that a line counts in words. Nothing if it counts none. */
export function countsIn(text: string): Required<Counts> | undefined {
  if (!/[1-9]/.test(text) || !ANY_NOUN.test(text)) return undefined;
  const counts = {errors: 0, warnings: 0, total: 0};
  const add = (amount: string | undefined, error: string | undefined, warning: string | undefined) => {
    const kind = error ? 'errors' : ((warning && 'warnings') ?? 'total');
    counts[kind as keyof Counts] = Math.max(counts[kind as keyof Counts], Number(amount));
  };
  // In `Failures: 3 errors: 0`, a number belongs to the word before it.
  const rest = text.replaceAll(AFTER, (_, error?: string, warning?: string, amount?: string) => {
    add(amount, error, warning);
    return ',';
  });
  for (const [, amount, error, warning] of rest.matchAll(BEFORE)) add(amount, error, warning);
  return counts.errors + counts.warnings + counts.total > 0 ? counts : undefined;
}
