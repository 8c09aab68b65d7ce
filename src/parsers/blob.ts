import type {JsonParser} from '../model/parser.js';

/** A blob is merged only where it starts an input. Among other text it is refused, so that its verdict is not lost. */
export default {
  kind: 'json',
  needs: [['lintpipe', 'version']],
  create: output => ({
    record({lintpipe}) {
      if (lintpipe !== 'blob') return false;
      output.incomplete('a blob stands among other output; give it to lintpipe as a file of its own');
      return true;
    },
  }),
} satisfies JsonParser;
