// All that `registry.ts` loads late. Nothing else imports this file.
export {commonFormats} from '../../parsers/index.js';
export {TOOLS} from '../index.js';
export {formatTable, lineTable} from './sieves.js';
