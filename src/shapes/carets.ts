const WIDE =
  /[\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFE30-\uFE6F\uFF01-\uFF60\u{1F300}-\u{1FAFF}\u{20000}-\u{3FFFD}]/u;
const WIDE_SYMBOL = /[⌚⌛⏩-⏬⏰⏳☔☕⚡⚪⚫⛔✅✊✋✨❌❎❓-❕❗➕-➗⬛⬜⭐⭕]/;
const ZERO_WIDTH = /[\u0300-\u036F]|[\u200B-\u200D]|[\uFE00-\uFE0F]/;

/** The column, in code points, of the character that stands this many terminal cells into a line. A tab is one cell. */
export function columnAtCell(source: string, cells: number): number {
  let column = 1;
  let left = cells;
  for (const character of source) {
    const isMark = ZERO_WIDTH.test(character);
    if (left <= 0 && !isMark) break;
    if (!isMark) left -= WIDE.test(character) || WIDE_SYMBOL.test(character) ? 2 : 1;
    column++;
  }
  return column + Math.max(left, 0);
}
