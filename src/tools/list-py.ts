import type {Tool} from '../model/tool.js';

export const PY_TOOLS: readonly Tool[] = [
];
