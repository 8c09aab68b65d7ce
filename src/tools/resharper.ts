import path from 'node:path';
import type {ParsedIssue, XmlElement, XmlParser} from '../model/parser.js';
import type {Tool} from '../model/tool.js';

/** What a report says ahead of its issues. */
interface Preamble {
  /** Where the solution is, and the issues' paths start. */
  folder: string;
  readonly types: Map<string | undefined, XmlElement['attributes']>;
}

/** `inspectcode --format=Xml`. An issue has the severity of its type, unless it gives its own. */
function inspectCodeXml(): XmlParser {
  const preambles = new WeakMap<XmlElement, Preamble>();
  return {
    kind: 'xml',
    roots: ['Report'],
    element(element, output) {
      const {name, attributes, text} = element;
      const root = rootOf(element);
      if (root.attributes.ToolsVersion === undefined) {
        if (element === root) output.incomplete("its <Report> element is not that of ReSharper's reports");
        return;
      }
      const preamble = preambles.get(root) ?? {folder: '', types: new Map()};
      preambles.set(root, preamble);
      if (name === 'Solution') preamble.folder = path.posix.dirname(withSlashes(text.trim()));
      if (name === 'IssueType') preamble.types.set(attributes.Id, attributes);
      if (name === 'Issue') output.issue(toIssue(element, preamble));
    },
  };
}

export default {
  name: 'ReSharper',
  aliases: ['inspectcode'],
  commands: ['jb inspectcode', 'inspectcode'],
  formats: [{name: 'resharper', parser: inspectCodeXml(), description: "ReSharper's inspectcode --format=Xml"}],
  compileErrors: [{rule: /^(?:CSharp|VB)Errors$/}],
} satisfies Tool;

function toIssue({attributes}: XmlElement, {folder, types}: Preamble): ParsedIssue {
  // It leaves out the line if that is the first.
  const {TypeId: rule, File: given, Line: line = 1, Message: message, Severity: severity} = attributes;
  const type = types.get(rule);
  const file = given && withSlashes(given);
  return {
    file: file && !path.win32.isAbsolute(file) ? path.posix.join(folder, file) : file,
    line,
    severity: severity ?? type?.Severity,
    message: message ?? type?.Description,
    rule,
    url: type?.WikiUrl,
  };
}

function rootOf(element: XmlElement): XmlElement {
  return element.parent ? rootOf(element.parent) : element;
}

function withSlashes(file: string): string {
  return file.replaceAll('\\', '/');
}
