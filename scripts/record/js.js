// Records the tools that npm installs. See recorder.js for its use.
import {DOCUMENT_TOOLS} from './js/documents.js';
import {FRAMEWORK_TOOLS} from './js/frameworks.js';
import {LINTERS} from './js/linters.js';
import {PROJECT_TOOLS} from './js/projects.js';
import {record} from './recorder.js';

record([...LINTERS, ...PROJECT_TOOLS, ...DOCUMENT_TOOLS, ...FRAMEWORK_TOOLS]);
