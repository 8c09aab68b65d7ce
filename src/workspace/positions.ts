import {type Issue, toIssue} from '../model/issue.js';
import type {ParsedIssue} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {ByteColumns} from './byte-columns.js';
import type {Workspace} from './workspace.js';

/** Turns positions as a tool counts them into those of the issue model. */
export class Positions {
  readonly #workspace: Workspace;
  readonly #byteColumns = new ByteColumns();

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  convert(issue: Issue, parsed: ParsedIssue, tool: Tool | undefined): Issue {
    if (issue.file === undefined || parsed.bytes === undefined || (tool?.columns ?? 'bytes') !== 'bytes') return issue;
    const {paths, readSource} = this.#workspace;
    return toIssue(this.#byteColumns.convert(issue, readSource(paths.show(issue.file)), parsed.bytes.length));
  }
}
