import { type DefaultTreeAdapterTypes, defaultTreeAdapter } from 'parse5';

export type Element = DefaultTreeAdapterTypes.Element;
type Parent = DefaultTreeAdapterTypes.ParentNode;

/** In document order, with the contents of templates. */
export const elementsIn = (parent: Parent): Element[] =>
  ('content' in parent ? parent.content : parent).childNodes.flatMap((node) =>
    'tagName' in node ? [node, ...elementsIn(node)] : [],
  );

export const attribute = ({ attrs }: Element, name: string): string =>
  attrs.find((it) => it.name === name)?.value ?? '';

export const textIn = ({ childNodes }: Element): string =>
  childNodes.map((node) => ('value' in node ? node.value : '')).join('');

export function setText(element: Element, text: string): void {
  element.childNodes = [];
  defaultTreeAdapter.insertText(element, text);
}

export const remove = (element: Element): void => defaultTreeAdapter.detachNode(element);
