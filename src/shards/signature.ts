const SIGNATURE = '{"lintpipe":"blob"';
/** So many bytes hold the signature in any encoding. */
export const HEAD_BYTES = 64;

/** Whether input starts as a blob does, in UTF-8 or UTF-16. Undefined if it is too short to tell. */
export function startsLikeBlob(head: Buffer): boolean | undefined {
  const text = head.toString('latin1', 0, HEAD_BYTES).replaceAll(/^[\xEF\xBB\xBF\xFE\xFF]+|\0/g, '');
  if (text.startsWith(SIGNATURE)) return true;
  return head.length < HEAD_BYTES && SIGNATURE.startsWith(text) ? undefined : false;
}
