import type {XmlParser} from '../model/parser.js';
import {elements} from '../shapes/elements.js';
import {withoutRule} from '../shapes/markers.js';
import {restoreDots} from '../text/checkstyle-source.js';

const SOURCE = /^([\w-]+)\.(?:rules\.)?(.+)$/s;

/** A `source` often starts with the tool, as in `tool.rules.name`. `toolOf` gives the name of a tool that is known. */
export function checkstyleParser(toolOf: (prefix: string) => string | undefined): XmlParser {
  const findings = elements({
    roots: ['checkstyle'],
    findings: {
      error({attributes, text, parent}) {
        const {line, column, severity, message = text.trim()} = attributes;
        const source = attributes.source && restoreDots(attributes.source);
        if (severity === 'ignore') return undefined;
        const [, prefix = '', code] = SOURCE.exec(source ?? '') ?? [];
        const tool = toolOf(prefix);
        const rule = tool === undefined ? source : code;
        // lintpipe spells a tool's name this way, and has converted its columns already.
        // ShellCheck itself has capitals.
        const columns = prefix === tool ? 'utf-16' : undefined;
        return {
          file: parent?.attributes.name,
          line,
          column,
          severity,
          message: withoutRule(message, rule),
          rule,
          tool,
          columns,
        };
      },
      // Checkstyle itself reports this way that it crashed on a file.
      exception: ({text, parent}) => ({file: parent?.attributes.name, message: text.trim(), unfinished: 'file'}),
    },
  });
  return {
    ...findings,
    element(element, output) {
      const {name, attributes} = element;
      if (name === 'file' && attributes.name !== undefined) output.linted(attributes.name);
      findings.element(element, output);
    },
  };
}
