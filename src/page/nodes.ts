// Whose each node in a block is. The page's nodes stay in place, but for callouts on a marked line.
// Its text nodes are emptied, and our nodes after them show their text.

/** The nodes that we made. All others are the page's. */
export const ours = new WeakSet<Node>();

/** The text of each emptied node. */
const borrowed = new WeakMap<Text, string>();

export const isText = (node: Node | null): node is Text => node?.nodeType === 3;

/** The text that the page has put in one of its nodes. */
export const textOf = (node: Text): string => node.data || borrowed.get(node) || '';

/** On an emptied node, the DOM's own method could not be told from setting the whole text. */
function appendData(this: Text, more: string): void {
  this.data = textOf(this) + more;
}

export function borrowText(node: Text): void {
  if (!node.length) return;
  borrowed.set(node, node.data);
  node.data = '';
  node.appendData = appendData;
}

export function returnText(node: Text): void {
  if (borrowed.has(node)) node.data = textOf(node);
  borrowed.delete(node);
}

/** For a node that the page has written to, or whose text is now in other nodes. */
export const forgetText = (node: Text): boolean => borrowed.delete(node);

export function makeElement(className: string, tag = 'span'): HTMLElement {
  const element = document.createElement(tag);
  if (className) element.className = className;
  ours.add(element);
  return element;
}

export function makeText(text: string): Text {
  const node = new Text(text);
  ours.add(node);
  return node;
}

/** Puts an element's children in its place. */
export const unwrap = (element: ChildNode): void => element.replaceWith(...element.childNodes);

/** Touches the attribute only to change it, so that an observer of it cannot start a loop. */
export function setClass({ classList }: Element, name: string, isOn = true): void {
  if (classList.contains(name) !== isOn) classList.toggle(name);
}
