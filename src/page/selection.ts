type Point = [Node, number];

/** Reading the selection forces a layout, so it is read only while there may be one. */
let maybeSelected = true;
const noteSelection = () => (maybeSelected = true);

/** Returns a function that finds the same place in the text below `root` after its nodes change. */
function bookmark(root: Element, ...point: Point): () => Point {
  if (!root.contains(point[0])) return () => point;
  const range = new Range();
  range.setStart(root, 0);
  range.setEnd(...point);
  let left = `${range}`.length;
  return () => {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    for (let text; (text = walker.nextNode() as Text); left -= text.length) {
      if (left <= text.length) return [text, left];
    }
    return [root, 0];
  };
}

/** Runs a change that replaces text nodes below `root`, and puts the selection back after it. */
export function keepSelection(root: Element, change: () => void): void {
  document.addEventListener('selectionchange', noteSelection);
  const selection = getSelection()!;
  maybeSelected &&= !!selection.anchorNode;
  const { anchorNode, anchorOffset, focusNode, focusOffset } = maybeSelected
    ? selection
    : ({} as Selection);
  if (![anchorNode, focusNode].some((node) => node && root.contains(node))) return change();
  const anchor = bookmark(root, anchorNode!, anchorOffset);
  const focus = bookmark(root, focusNode!, focusOffset);
  change();
  selection.setBaseAndExtent(...anchor(), ...focus());
}
