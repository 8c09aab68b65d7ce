import {plainLines} from '../../src/text/plain.js';

const WORD_OR_MARK = /[\w@#:/.+%?=-]+|[\\`*[\]<>&|~$!]/g;
/** What a forge turns into a mention, a reference, a link or an emoji even when it is escaped, but never in code. */
const ACTIVE = /@\w|#\d|\bGH-\d|:\/\/|www\.|\w\.[a-z]{2,}\/|:[\w+-]+:/i;
const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '`': '&#96;',
  '|': '&#124;',
  '\\': '&#92;',
};

/** A linter's text for one table cell, where it renders as itself. */
export function markdownText(text: string): string {
  return plainLines(text.trim())
    .map(line => line.replaceAll(WORD_OR_MARK, escapePiece))
    .join('<br>');
}

/** A name in code style, for a table cell. */
export function markdownCode(text: string): string {
  return /^[\w@/.:-]+$/.test(text) ? `\`${text}\`` : markdownText(text);
}

/** Takes an address from `ruleLink`. */
export function markdownLink(label: string, url: string | undefined): string {
  return url === undefined
    ? label
    : `[${label}](${url.replaceAll(/[()|`]/g, mark => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)})`;
}

export function escapeHtml(text: string): string {
  return text.replaceAll(/[&<>"]/g, mark => ENTITIES[mark] ?? mark);
}

function escapePiece(piece: string): string {
  if (/^[*[\]~$!]$/.test(piece)) return `\\${piece}`;
  if (!ACTIVE.test(piece)) return ENTITIES[piece] ?? piece.replaceAll('_', '\\_');
  return piece.endsWith('.') ? `\`${piece.slice(0, -1)}\`.` : `\`${piece}\``;
}
