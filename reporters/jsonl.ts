import type {Reporter} from '../src/model/reporter.js';
import {toJson} from './shared/json.js';
import {inPieces} from './shared/pieces.js';

export default {
  create: () => ({
    file: ({issues}) => inPieces('', issues, issue => `${toJson(issue)}\n`),
  }),
} satisfies Reporter;
