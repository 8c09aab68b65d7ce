import type {Tool} from '../model/tool.js';

export const NATIVE_TOOLS: readonly Tool[] = [
];
