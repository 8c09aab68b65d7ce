const STARTS_RULE = 2;
const RULE_CHARACTERS = Uint8Array.from({length: 128}, (_, code) => {
  const character = String.fromCharCode(code);
  return /[@a-z]/i.test(character) ? STARTS_RULE : Number(/[\d_./-]/.test(character));
});
const SCRIPT = /(?:\.(?:[cm]?[jt]sx?|vue|svelte|astro)|^<text>)$/;

export interface Marked {
  readonly message: string;
  readonly marker: string | undefined;
}

/** Takes a last ` (rule)` off a message. Brackets that hold no rule id, such as `(12)` or `(a, b)`, stay. */
export function takeRule(text: string): Marked {
  // By hand, backwards, as this runs for every row of standard's.
  let at = text.length - 1;
  if (text.charCodeAt(at) === 0x29) {
    let first = 0;
    for (let kind; (kind = RULE_CHARACTERS[text.charCodeAt(--at)]);) first = kind;
    // A row whose message is empty starts with its rule.
    if (first === STARTS_RULE && text.charCodeAt(at) === 0x28 && (at === 0 || text.charCodeAt(at - 1) === 0x20)) {
      return {message: text.slice(0, Math.max(at - 1, 0)), marker: text.slice(at + 1, -1)};
    }
  }
  return {message: text, marker: undefined};
}

export function endsWithMarker(line: string): boolean {
  return takeRule(line.trimEnd()).marker !== undefined;
}

/** Takes a last ` [Error/rule]` off a message. */
export function takeLevel(text: string): Marked {
  return takeBracket(text, /^(?:Error|Warning)(?:\/\S+)?$/);
}

export function endsWithLevel(line: string): boolean {
  return takeLevel(line.trimEnd()).marker !== undefined;
}

/** Takes ` (rule) (warning)` off a message. Either may be missing. */
export function takeMarkers(text: string): {message: string; rule: string | undefined; severity: 'error' | 'warning'} {
  const last = takeRule(text);
  if (last.marker !== 'warning') return {message: last.message, rule: last.marker, severity: 'error'};
  const {message, marker: rule} = takeRule(last.message);
  return {message, rule, severity: 'warning'};
}

/** Takes a last ` [marker]` off a message, if it fits the pattern. */
export function takeBracket(text: string, pattern: RegExp): Marked {
  const at = text.endsWith(']') ? ` ${text}`.lastIndexOf(' [') : -1;
  const marker = at === -1 ? undefined : text.slice(at + 1, -1);
  return marker !== undefined && pattern.test(marker)
    ? {message: text.slice(0, Math.max(at - 1, 0)), marker}
    : {message: text, marker: undefined};
}

/** Takes ` (rule)` off a message that repeats the rule that the format gives in a field of its own. */
export function withoutRule(message: unknown, rule: unknown): unknown {
  if (typeof message !== 'string' || typeof rule !== 'string' || !message.endsWith(` (${rule})`)) return message;
  return message.slice(0, -rule.length - 3);
}

export function isScript(file: string): boolean {
  return SCRIPT.test(file);
}

/** A code such as W033, whose letter is its severity. */
export function isLetterCode(rule: string | undefined): rule is string {
  return rule?.length === 4 && /^[EWI]\d{3}$/.test(rule);
}

/** `no-eval` and `unicorn/no-null`, from the notation `eslint(no-eval)` and `eslint-plugin-unicorn(no-null)`. */
export function pluginRule(code: string | undefined): string | undefined {
  const [, plugin, name] = /^(?:eslint-plugin-)?([\w@/-]+)\(([\w/-]+)\)$/.exec(code ?? '') ?? [];
  if (plugin === undefined || name === undefined) return undefined;
  return plugin === 'eslint' ? name : `${plugin}/${name}`;
}
