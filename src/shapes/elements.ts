import type {JsonObject, ParsedIssue, XmlElement, XmlParser} from '../model/parser.js';
import {type Conventions, converter, withFields} from './fields.js';

export interface ElementsShape extends Conventions {
  readonly roots: readonly string[];
  /** By the name of each element that is a finding. `inner` has all the elements within it, each after its own. */
  readonly findings: Readonly<
    Record<string, (element: XmlElement, inner: readonly XmlElement[]) => ParsedIssue | undefined>
  >;
}

/** XML elements, read by attribute. */
export function elements(shape: ElementsShape): XmlParser {
  const {roots, findings} = shape;
  const convert = converter(shape);
  const within = new WeakMap<XmlElement, XmlElement[]>();
  return {
    kind: 'xml',
    roots,
    element(element, output) {
      if (Object.hasOwn(findings, element.name)) {
        const inner = within.get(element) ?? [];
        const issue = findings[element.name]?.(element, inner);
        if (issue) output.issue(withFields(convert ? convert(issue) : issue, {origin: originOf(element, inner)}));
        return;
      }
      let owner = element.parent;
      while (owner && !Object.hasOwn(findings, owner.name)) owner = owner.parent;
      if (!owner) {
        // A finding under a name that the format does not know. Its line is lost, which refuses the run.
        const {line, message} = element.attributes;
        if (line && message) output.issue({message, origin: originOf(element)});
        return;
      }
      const inner = within.get(owner) ?? [];
      inner.push(element);
      within.set(owner, inner);
    },
  };
}

/** An element as a record: its attributes, those of the first element in it, and those of a `<file>` around it. */
export function originOf({attributes, parent}: XmlElement, inner: readonly XmlElement[] = []): JsonObject {
  return {attributes, inner: inner[0]?.attributes, file: parent?.name === 'file' ? parent.attributes : undefined};
}
