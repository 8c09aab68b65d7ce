import {types} from 'node:util';
import {toList} from '../model/options.js';
import {LINE_KEYS, type ToolDefinition} from '../model/tool-definition.js';
import {checkGroups, compilePattern, patternParser} from '../parsers/pattern.js';
import {formatNames} from '../tools/lookup/formats.js';
import {Registry} from '../tools/lookup/registry.js';
import {toStatuses} from './linters.js';
import {isParser, PARSER_SHAPES} from './load-parser.js';
import {checkKeys, type Fields, kindOf, type Place, toFields} from './place.js';

const KEYS = ['name', 'commands', 'pattern', 'parser', ...LINE_KEYS, 'findingsExit', 'strict', 'ruleLink'];
const SUMMARY_GROUPS = {valid: ['total', 'errors', 'warnings'], example: String.raw`(?<total>\d+)`};

/** Throws on the first fault in a list of tool definitions. The message names the tool and the key. */
export function checkTools(definitions: readonly unknown[], place: Place): void {
  const builtIn = new Registry();
  const seen = new Set<string>();
  for (const [index, definition] of definitions.entries()) {
    const fields = toFields(definition, place.at(index), 'an object that describes a tool');
    const {name} = fields;
    const isNamed = typeof name === 'string' && /^\S(?:.*\S)?$/.test(name);
    const own = place.at(isNamed ? name : index);
    checkKeys(fields, KEYS, own);
    if (!isNamed) throw own.at('name').error(`must be the tool's name, such as "crumb", not ${kindOf(name)}.`);

    const known = builtIn.named(name);
    const id = (known?.name ?? name).toLowerCase();
    if (seen.has(id))
      throw own.at('name').error('is that of an earlier tool in the list. Join the two, or rename one.');
    seen.add(id);
    if (!known && formatNames(builtIn).includes(id)) {
      throw own.at('name').error('is that of an input format, so --from could not tell them apart. Choose another.');
    }
    checkRows(fields, own, known !== undefined);
    checkLines(fields, own);
    checkFacts(fields, own);
  }
}

function checkRows({pattern, parser}: Fields, place: Place, isBuiltIn: boolean): void {
  if (pattern !== undefined && parser !== undefined) throw place.error('has both "pattern" and "parser". Remove one.');
  if (pattern !== undefined) {
    const at = place.at('pattern');
    patternParser(toRegExp(pattern, at), problem => at.error(problem));
  } else if (parser !== undefined) {
    const isModule = typeof parser === 'string' && parser !== '';
    if (isModule || isParser(parser)) return;
    throw place.at('parser').error(`must be a path, a package or one of ${PARSER_SHAPES}, not ${kindOf(parser)}.`);
  } else if (!isBuiltIn) {
    throw place.error('has neither "pattern" nor "parser", so its findings could not be read. Add one.');
  }
}

function checkLines(fields: Fields, place: Place): void {
  for (const key of LINE_KEYS) {
    for (const [index, pattern] of toList<unknown>(fields[key]).entries()) {
      const at = Array.isArray(fields[key]) ? place.at(key).at(index) : place.at(key);
      const regex = toRegExp(pattern, at);
      if (key === 'summary') checkGroups(regex, SUMMARY_GROUPS, problem => at.error(problem));
    }
  }
}

function checkFacts({commands, findingsExit, strict, ruleLink}: Fields, place: Place): void {
  for (const command of toList<unknown>(commands)) {
    if (typeof command === 'string' && command.trim() !== '') continue;
    throw place.at('commands').error(`must be a list such as ["crumb check"], and ${kindOf(command)} is no command.`);
  }
  toStatuses(findingsExit, place.at('findingsExit'));
  if (strict !== undefined && typeof strict !== 'boolean') {
    throw place.at('strict').error(`must be true or false, not ${kindOf(strict)}.`);
  }
  if (ruleLink !== undefined && !isLinkTemplate(ruleLink)) {
    throw place.at('ruleLink').error(`must be an http(s) address with {rule} in it, not ${kindOf(ruleLink)}.`);
  }
}

function isLinkTemplate(link: unknown): link is ToolDefinition['ruleLink'] {
  if (typeof link !== 'string' || !link.includes('{rule}')) return false;
  return /^https?:\/\/\S+$/.test(link) && URL.canParse(link.replaceAll('{rule}', 'rule'));
}

function toRegExp(pattern: unknown, place: Place): RegExp {
  // Unlike `instanceof`, this knows a RegExp from another realm, such as a test runner's sandbox.
  if (typeof pattern !== 'string' && !types.isRegExp(pattern)) {
    throw place.error(`must be a regular expression or a string, not ${kindOf(pattern)}.`);
  }
  const [flag] = (typeof pattern === 'string' ? null : /[gy]/.exec(pattern.flags)) ?? [];
  if (flag !== undefined) throw place.error(`has the flag "${flag}", but each line is matched on its own. Remove it.`);
  const regex = compilePattern(pattern, problem => place.error(problem));
  if (regex.test('')) throw place.error('matches an empty line. Make it require some text that the tool prints.');
  return regex;
}
