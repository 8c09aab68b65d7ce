// The parts of a message that change while its issue stays. Baselines and fingerprints leave them out.

// `on line 3 column 7`, `lines 3-5`, `a.js:3:7`, `a.ts(3,7)`, `(3:7)`, `at 3:7`, pylint's `==a:[3:7]`, JSHint's
// `(40% scanned)`
const POSITION =
  /\b(?:lines?|col|column):? \d+(?:-\d+)?|\.[a-z]\w{0,9}(?::\d+(?::\d+)?|\(\d+,\d+\))|(?:[([]|\bat )\d+:\d+|\d+% scanned/gi;

// A frame is known by its marked row, `> 6 | code`, and the pointer below. Formats may have put it all on one line.
const MARKED_ROW = /(?:^|\s)> {1,6}\d+ \|/;
const POINTER = /\s\|\s+\^/;
const FIRST_ROW = /(?:^|\s)(?:> {1,6})?\d{1,7} \|(?=\s)/;
const FRAME_HEADING = /(?:\n[^\n]*|\s\S+):[\d#]+:[\d#]+$/;

/** A quoted type, which may hold quotes of its own. */
const TYPE = /(\b(?:types?|constraint) |(?<=' )and )'(.{1,2000}?)'(?=$|[\s.,:;)])/gi;
const BRACKETS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['<', '>'],
]);
const TYPE_TOKEN = /"(?:[^"\\]|\\.)*"|=>|[^"]|"/g;

export function withoutPositions(message: string): string {
  return message.replaceAll(POSITION, position => position.replaceAll(/(?<![a-z])\d+/gi, '#'));
}

/** Up to the code frame in it, if it has one. */
export function withoutFrame(message: string): string {
  if (!message.includes('^') || !MARKED_ROW.test(message) || !POINTER.test(message)) return message;
  return message.slice(0, message.search(FIRST_ROW)).trimEnd().replace(FRAME_HEADING, '').trimEnd();
}

export interface TypedMessage {
  /** With no types in it, and without the sentences that explain why they do not fit. */
  readonly claim: string;
  /** Those of the claim, each with its unions in order. */
  readonly types: readonly string[];
  /** The other quoted names in the explanation. */
  readonly names: readonly string[];
}

/** A compiler may print one type by its name or spelled out, and the members of a union in any order. */
export function splitTypes(message: string): TypedMessage {
  const types: string[] = [];
  const blanked = message.replaceAll(TYPE, (_, label: string, type: string) => {
    types.push(type);
    return `${label}\0`;
  });
  if (types.length === 0) return {claim: sortQuotedUnions(message), types, names: []};
  const end = blanked.slice(blanked.indexOf('\0')).search(/\.(?:\s|$)/);
  const claim = end === -1 ? blanked : blanked.slice(0, blanked.indexOf('\0') + end);
  const names = [...new Set(blanked.slice(claim.length).match(/'[^'\s]+'/g))].sort();
  return {claim: sortQuotedUnions(claim), types: types.slice(0, claim.split('\0').length - 1).map(sortUnions), names};
}

/** The message without all that is incidental. One that has nothing of the kind stays as it is. */
export function gistOf(message: string): string {
  return splitTypes(withoutPositions(withoutFrame(message))).claim;
}

function sortQuotedUnions(text: string): string {
  if (!text.includes(' | ')) return text;
  return text.replaceAll(/(?<!\w)(['"`])(.{1,2000}?)\1(?!\w)/g, (whole, quote: string, type: string) => {
    return type.includes(' | ') ? quote + sortUnions(type) + quote : whole;
  });
}

function sortUnions(type: string): string {
  if (!type.includes('|')) return type;
  const tokens = (type.match(TYPE_TOKEN) ?? []).reverse();
  const readUpTo = (closer: string | undefined): string => {
    let text = '';
    let members = [''];
    const endUnion = () => {
      text += members
        .map(member => member.trim())
        .sort()
        .join('|');
      members = [''];
    };
    for (let token = tokens.pop(); token !== undefined && token !== closer; token = tokens.pop()) {
      const inner = BRACKETS.get(token);
      if (token === '|') {
        members.push('');
      } else if (/^(?:[,;:]|=>)$/.test(token)) {
        endUnion();
        text += token;
      } else {
        members.push(`${members.pop() ?? ''}${token}${inner === undefined ? '' : readUpTo(inner) + inner}`);
      }
    }
    endUnion();
    return text;
  };
  return readUpTo(undefined);
}
