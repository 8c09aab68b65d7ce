import type {Issue} from '../src/model/issue.js';
import type {Reporter} from '../src/model/reporter.js';
import {messageOf, printable, spanOf} from '../src/text/fields.js';
import {amountsOver} from '../src/text/words.js';
import {inPieces} from './shared/pieces.js';
import {repositoryPaths} from './shared/repository-path.js';

const MAX_SHOWN = 10;

export default {
  lineEnds: 'lf',
  create(context) {
    const pathOf = repositoryPaths(context, 'azure');
    return {
      file({file, issues}) {
        const path = file === undefined ? undefined : pathOf(file);
        return inPieces('', issues, issue => command(path, issue));
      },
      end({errors, warnings, infos}) {
        const amounts = amountsOver(MAX_SHOWN, {error: errors, warning: warnings + infos});
        if (amounts === '') return;
        context.notice(
          `azure: Azure Pipelines lists only ${MAX_SHOWN} issues a level for each task, and there are ${amounts}. ` +
            'The log has them all; the junit and html reporters show more.',
        );
      },
    };
  },
} satisfies Reporter;

function command(sourcepath: string | undefined, issue: Issue): string {
  const {line, column} = spanOf(issue);
  // Any other type fails the task.
  let properties = `type=${issue.severity === 'error' ? 'error' : 'warning'}`;
  for (const [name, value] of Object.entries({sourcepath, linenumber: line, columnnumber: column, code: issue.rule})) {
    if (value !== undefined)
      properties += `;${name}=${typeof value === 'number' ? value : escape(value, /[%\r\n;\]]/g)}`;
  }
  return `##vso[task.logissue ${properties}]${escape(messageOf(issue), /[%\r\n]/g)}\n`;
}

function escape(text: string, special: RegExp): string {
  return printable(text).replaceAll(special, character =>
    character === '%' ? '%AZP25' : encodeURIComponent(character),
  );
}
