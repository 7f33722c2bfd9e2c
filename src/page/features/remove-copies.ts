import { ours } from '../nodes.ts';

/** Removes the lifeless copies of an element of ours, which came with HTML that was restored. */
export function removeCopies(element: Element, parent: Element): void {
  for (const copy of parent.querySelectorAll(`:scope>.${element.className}`)) {
    if (!ours.has(copy)) copy.remove();
  }
}
