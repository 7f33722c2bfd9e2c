// Keeps the reader's selection while the nodes under it are replaced.
type Point = [Node, number];

/** Each document's anchor and focus. Reading a selection forces a layout, so it is remembered. */
const selections = new WeakMap<Document, Point[]>();

function note(page: Document): void {
  const { anchorNode, anchorOffset, focusNode, focusOffset } = page.getSelection() ?? {};
  const points = [
    [anchorNode, anchorOffset],
    [focusNode, focusOffset],
  ] as Point[];
  selections.set(page, anchorNode ? points : []);
}

/** It is no closure, which could keep a removed block alive. */
const onChange = ({ currentTarget }: Event) => note(currentTarget as Document);

function pointsIn(page: Document): Point[] {
  page.addEventListener('selectionchange', onChange);
  if (!selections.has(page)) note(page);
  return selections.get(page)!;
}

function pointAt(root: Element, offset: number): Point {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  let left = offset;
  while (walker.nextNode()) {
    const text = walker.currentNode as Text;
    if (text.length && left <= text.length) return [text, left];
    left -= text.length;
  }
  return [root, root.childNodes.length];
}

/** Returns a function that says where a point has to be put after a change, if anywhere. */
function bookmark(root: Element, point: Point): () => Point | false {
  const [node, offset] = point;
  const fits = () =>
    root.contains(node) && offset <= ((node as Text).length ?? node.childNodes.length);
  // `textContent = …` takes our nodes out, and the change may put them back.
  if (!node.isConnected) return () => fits() && point;
  if (!fits()) return () => false;
  const range = new Range();
  range.setStart(root, 0);
  range.setEnd(node, offset);
  const { length } = `${range}`;
  return () => {
    const hasStayed =
      node.nodeType === 3 && range.endContainer === node && range.endOffset === offset;
    return !hasStayed && pointAt(root, length);
  };
}

/** Runs a change to the nodes below `root`, and puts the selection back if that has moved it. */
export function keepSelection(root: Element, change: () => void): void {
  const page = root.ownerDocument;
  const points = pointsIn(page);
  const bookmarks = points.map((point) => bookmark(root, point));
  change();
  const moved = bookmarks.map((find) => find());
  if (!moved.some(Boolean)) return;
  const [anchor, focus] = points.map((point, index) => moved[index] || point);
  selections.set(page, [anchor, focus]);
  try {
    page.getSelection()!.setBaseAndExtent(...anchor, ...focus);
  } catch {
    // The page has since shortened the node at the selection's other end.
  }
}
