import type {Issue} from '../src/model/issue.js';
import type {Reporter} from '../src/model/reporter.js';
import {messageOf, positionText, printable, shorten, spanOf} from '../src/text/fields.js';
import {amountsOver} from '../src/text/words.js';
import {inPieces} from './shared/pieces.js';
import {repositoryPaths} from './shared/repository-path.js';

const LEVELS = {error: 'error', warning: 'warning', info: 'notice'};
const MAX_SHOWN = 10;
const MAX_MESSAGE = 4096;

export default {
  lineEnds: 'lf',
  create(context) {
    const pathOf = repositoryPaths(context, 'github');
    return {
      file({file, issues}) {
        const path = file === undefined ? undefined : pathOf(file);
        return inPieces('', issues, issue => command(path, issue));
      },
      end({errors, warnings, infos}) {
        const amounts = amountsOver(MAX_SHOWN, {error: errors, warning: warnings, notice: infos});
        if (amounts === '') return;
        context.notice(
          `github: GitHub shows only ${MAX_SHOWN} annotations a level for each step, and there are ${amounts}. ` +
            'The log has them all; the sarif and markdown reporters show more.',
        );
      },
    };
  },
} satisfies Reporter;

function command(file: string | undefined, issue: Issue): string {
  const {line, column, endLine, endColumn} = file === undefined ? {} : spanOf(issue);
  // GitHub takes no columns on a range of several lines.
  const columns = endLine === undefined || endLine === line ? {col: column, endColumn} : {};
  let properties = '';
  for (const [name, value] of Object.entries({file, line, endLine, ...columns, title: issue.rule})) {
    if (value === undefined) continue;
    const text = typeof value === 'number' ? value : printable(value).replaceAll(/[%\r\n:,]/g, encodeURIComponent);
    properties += `${properties === '' ? ' ' : ','}${name}=${text}`;
  }
  // The log shows only the message, so the position is repeated in it.
  const message = printable(
    file === undefined ? messageOf(issue) : `${positionText(file, {line, column})}: ${messageOf(issue)}`,
  );
  const escaped = shorten(message, MAX_MESSAGE).replaceAll(/[%\r\n]/g, encodeURIComponent);
  return `::${LEVELS[issue.severity]}${properties}::${escaped}\n`;
}
