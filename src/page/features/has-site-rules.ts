// The quick test of whether a page needs site-rules.ts.
import { tokenClasses } from 'virtual:token-classes';

const known = new WeakMap<Node, boolean>();

function probe(place: Element): boolean {
  const wrapper = document.createElement('div');
  const pre = wrapper.appendChild(document.createElement('pre'));
  const code = pre.appendChild(document.createElement('code'));
  const token = code.appendChild(document.createElement('span'));
  const look = () => {
    const { color, backgroundColor, fontWeight, fontStyle } = getComputedStyle(token);
    return color + backgroundColor + fontWeight + fontStyle;
  };
  wrapper.className = 'highlight codehilite chroma';
  wrapper.hidden = true;
  pre.className = 'highlight';
  place.after(wrapper);
  const bare = look();
  token.className = tokenClasses;
  const isStyled = look() !== bare;
  wrapper.remove();
  return isStyled;
}

/** Whether the site has rules of its own for token classes, in the document or shadow root of a block. */
export function hasSiteRules(code: Element): boolean {
  const root = code.getRootNode();
  if (code.isConnected && !known.has(root)) known.set(root, probe(code.closest('pre') ?? code));
  return !!known.get(root);
}
