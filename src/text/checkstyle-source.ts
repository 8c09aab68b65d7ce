/**
 * Jenkins splits the `source` of Checkstyle XML at its last dot, and shows the rest as the type. So a dot within a rule
 * is written as a middle dot, which no linter uses and which can therefore be read back.
 */
const INNER_DOT = '·';

export function hideDots(rule: string): string {
  return rule.replaceAll('.', INNER_DOT);
}

export function restoreDots(source: string): string {
  return source.replaceAll(INNER_DOT, '.');
}
