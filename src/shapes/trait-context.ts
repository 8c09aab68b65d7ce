import type {ParsedIssue} from '../model/parser.js';

const WITH_CONTEXT = /^(.+) \((in context of .+)\)$/;

/**
 * PHPStan analyses a trait once for each class that uses it, and names that class behind the path. It does so in the
 * formats that other tools share too.
 */
export function withoutTraitContext(name: unknown): ParsedIssue {
  const [whole, file, context] = (typeof name === 'string' && name.endsWith(')') && WITH_CONTEXT.exec(name)) || [];
  if (whole === undefined) return {file: name};
  return {file, related: [{message: context}], uncorrectedFile: whole};
}
