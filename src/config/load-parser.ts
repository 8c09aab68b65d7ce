import {LintpipeError, toFailure} from '../model/errors.js';
import type {Parser} from '../model/parser.js';

export const PARSER_SHAPES = "{kind: 'text', parse}, {kind: 'json', create} or {kind: 'xml', roots, element}";

/** Gives a parser plugin, or undefined if there is no module of that name. `label` names it in an error. */
export async function loadParser(source: string | Parser, label: string): Promise<Parser | undefined> {
  if (typeof source !== 'string') return toParser(source, label);
  const {loadModule, resolveModule} = await import('../workspace/load-module.js');
  const url = await resolveModule(source);
  if (url === undefined) return undefined;
  const exported = await loadModule(url).catch((error: unknown) => {
    throw toFailure(error, 'usage', `cannot load ${label}`);
  });
  return toParser(exported, label);
}

export function isParser(value: unknown): value is Parser {
  const {kind, parse, create, roots, element} = (value ?? {}) as Record<string, unknown>;
  if (kind === 'xml') return Array.isArray(roots) && typeof element === 'function';
  return typeof (kind === 'json' ? create : kind === 'text' && parse) === 'function';
}

function toParser(value: unknown, label: string): Parser {
  if (isParser(value)) return value;
  throw new LintpipeError('usage', `${label} is no parser. It must export ${PARSER_SHAPES}.`);
}
