// All that `registry.ts` loads late. Nothing else imports this file.
export {commonFormats} from '../../parsers/index.js';
export {contents, formatTable, lineTable, LOADERS} from './contents.js';
