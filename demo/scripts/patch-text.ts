function pointAt(root: Element, offset: number): [Node, number] {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode as Text;
    if (offset < node.length) return [node, offset];
    offset -= node.length;
  }
  return [root, root.childNodes.length];
}

/** Changes only the stretch that differs, so the rest keeps its colours until new ones arrive. */
export function patchText(root: Element, text: string): void {
  const old = root.textContent;
  if (old === text) return;
  const shorter = Math.min(old.length, text.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && old[head] === text[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  const range = new Range();
  range.setStart(...pointAt(root, head));
  range.setEnd(...pointAt(root, old.length - tail));
  range.deleteContents();
  range.insertNode(new Text(text.slice(head, text.length - tail)));
  root.normalize();
}
