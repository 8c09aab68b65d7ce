import type {ParsedIssue, XmlElement} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {elements} from '../shapes/elements.js';

const xml = elements({
  roots: ['issues'],
  severities: {Informational: 'info', Ignore: 'info'},
  findings: {
    issue({attributes: {id, severity, message, explanation, url, errorLine1}, parent}, inner) {
      if (!isReport(parent)) return undefined;
      const [place, ...related] = inner.filter(({name}) => name === 'location').map(toPlace);
      return {...place, severity, message, rule: id, url, evidence: errorLine1, help: explanation, related};
    },
  },
});

export default {
  name: 'android-lint',
  commands: [],
  recorded: '9.5.3',
  formats: [
    {
      name: 'android-lint',
      description: "Android Lint's XML",
      parser: {
        ...xml,
        element(element, output) {
          if (element.parent || isReport(element)) xml.element(element, output);
          else output.incomplete("its <issues> element is not that of Android Lint's reports");
        },
      },
    },
  ],
  // Its relative paths start at the module, which the report does not name. So the disk decides.
  pathsStart: () => [],
  // Its own crash in a file, which it reports as an issue.
  skippedFile: [{rule: /^LintError$/}],
} satisfies Tool;

/** Other tools call their root `issues` too. */
function isReport(root: XmlElement | undefined): boolean {
  return root?.attributes.by?.startsWith('lint') === true;
}

function toPlace({attributes: {file, line, column, message}}: XmlElement): ParsedIssue {
  return {file, line, column, message};
}
