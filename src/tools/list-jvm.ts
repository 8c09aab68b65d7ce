import type {Tool} from '../model/tool.js';

export const JVM_TOOLS: readonly Tool[] = [
];
