import type {ParsedIssue, XmlElement, XmlParser} from '../model/parser.js';
import {type Conventions, converter} from './fields.js';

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
        const issue = findings[element.name]?.(element, within.get(element) ?? []);
        if (issue) output.issue(convert ? convert(issue) : issue);
        return;
      }
      let owner = element.parent;
      while (owner && !Object.hasOwn(findings, owner.name)) owner = owner.parent;
      if (!owner) return;
      const inner = within.get(owner) ?? [];
      inner.push(element);
      within.set(owner, inner);
    },
  };
}
