import type {Tool} from '../model/tool.js';
import gradle from './builds/gradle.js';
import maven from './builds/maven.js';
import checkstyle from './checkstyle.js';
import errorProne from './error-prone.js';
import javac from './javac.js';
import kotlinc from './kotlinc.js';
import ktlint from './ktlint.js';
import pmd from './pmd.js';
import spotbugs from './spotbugs.js';

export const JVM_TOOLS: readonly Tool[] = [checkstyle, errorProne, javac, kotlinc, ktlint, pmd, spotbugs, gradle, maven];
