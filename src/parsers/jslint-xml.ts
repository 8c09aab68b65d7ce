import type {XmlParser} from '../model/parser.js';
import {takeRule} from '../shapes/markers.js';
import {originOf} from '../shapes/elements.js';

/**
 * JSHint writes the severity as a letter, and fails on any finding. CSSLint writes a word.
 * ESLint writes none, and adds the rule to `reason`.
 */
export default {
  kind: 'xml',
  roots: ['jslint', 'lint', 'csslint'],
  element(element, output) {
    const {name, attributes, parent} = element;
    if (name !== 'issue') return;
    const {line, char, severity, reason = attributes.message ?? '', evidence} = attributes;
    const {message, marker} =
      severity === undefined || /\([EWI]\d{3}\)$/.test(reason)
        ? takeRule(reason)
        : {message: reason, marker: undefined};
    output.issue({
      file: parent?.attributes.name,
      line,
      column: char,
      severity,
      message,
      rule: marker,
      evidence,
      origin: originOf(element),
      strict: severity?.length === 1,
    });
  },
} satisfies XmlParser;
