import type {Tool} from '../model/tool.js';

export const JS_TOOLS: readonly Tool[] = [
];
