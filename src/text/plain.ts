// One class of characters is the quickest pattern, and most text has no `:` or `#`.
const SIMPLE = /^[ !"$-9;-~]*$/;
const SUSPECT = /[^ -~]|::|##/;
// C0 and C1 controls, line separators, and the marks that reorder text on screen.
const CONTROLS = /[\0-\x1F\x7F-\x9F\u2028\u2029\u202A-\u202E\u2066-\u2069]/g;
const LINE_BREAK = /\r\n|[\r\n]/;

export {NO_FILE} from '../model/issue.js';

/** A linter's text as one line that can act neither as a terminal escape nor as a CI system's log command. */
export function plain(text: string): string {
  if (isSimple(text)) return text;
  return defuse(
    text
      .split(LINE_BREAK)
      .map((line, index) => (index === 0 ? line : line.trimStart()))
      .join(' ')
      .replaceAll(CONTROLS, visible),
  );
}

/** The same, with the text's lines kept. */
export function plainLines(text: string): string[] {
  return text.split(LINE_BREAK).map(line => plain(line));
}

/** Whether the text is printable ASCII that `plain` leaves alone, so that its length is its width. */
export function isSimple(text: string): boolean {
  return SIMPLE.test(text) || !SUSPECT.test(text);
}

function visible(character: string): string {
  if (character === '\t') return ' ';
  const code = character.charCodeAt(0);
  return code < 0x100 ? `\\x${code.toString(16).padStart(2, '0')}` : `\\u${code.toString(16)}`;
}

// Only where the commands mean something: elsewhere `::before` must stay as it is.
function defuse(line: string): string {
  const {GITHUB_ACTIONS, TF_BUILD, TEAMCITY_VERSION} = process.env;
  if (!GITHUB_ACTIONS && !TF_BUILD && !TEAMCITY_VERSION) return line;
  return line.replace(/^(\s*):(?=:)/, '$1: ').replaceAll(/##(?=(?:vso|teamcity)?\[)/gi, '## ');
}
