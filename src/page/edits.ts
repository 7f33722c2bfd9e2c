// Works out what the page meant by its changes to a painted block.
//
// A framework changes its own text nodes. They are then the truth, and our coat is painted again.
// An editor or a search tool changes what it sees, which is our coat. That is then the truth, and
// its text becomes the page's. `normalize()` removes the page's emptied nodes, as a framework might,
// but it also removes the empty node that each coat starts with, which no framework would.
import { search } from '../markup/search.ts';
import { borrowText, forgetText, isText, ours, returnText, unwrap } from './nodes.ts';
import type { Coat } from './painter.ts';

/** How many characters `part` gives alike for two texts. Whole strings compare far faster than a loop. */
function sharedLength(
  a: string,
  b: string,
  part: (text: string, length: number) => string,
): number {
  const most = Math.min(a.length, b.length);
  if (part(a, most) === part(b, most)) return most;
  return search(most, (length) => part(a, length + 1) !== part(b, length + 1));
}

export const sharedStart = (a: string, b: string): number =>
  sharedLength(a, b, (text, length) => text.slice(0, length));

export const sharedEnd = (a: string, b: string): number =>
  sharedLength(a, b, (text, length) => text.slice(text.length - length));

/** The text nodes that were added to the end of `code`, if the page did nothing else. */
export function appendedText(code: Element, records: MutationRecord[]): Text[] | undefined {
  const added = records.flatMap((record) => [...record.addedNodes]);
  const isAppend = ({ target, nextSibling, removedNodes }: MutationRecord) =>
    target === code && !nextSibling && !removedNodes.length;
  const isNewText = (node: Node) => isText(node) && node.length && !ours.has(node);
  if (records.every(isAppend) && added.every(isNewText)) return added as Text[];
}

const isInsideOurs = (node: Node) => ours.has(node) || ours.has(node.parentNode!);

const isAllOurs = (node: Node): boolean =>
  ours.has(node) && [...((node as Element).children ?? [])].every(isAllOurs);

/** Whether a coat is in one piece, and shows just its run's text. */
const isIntact = ({ run, nodes }: Coat, text: string) =>
  nodes.every((node, at) => isAllOurs(node) && (!at || node.previousSibling === nodes[at - 1])) &&
  nodes.map((node) => node.textContent).join('') === text.slice(run.start, run.end);

/** Removes our elements, and leaves what was in them to the page. */
function disown(node: ChildNode): void {
  [...node.childNodes].forEach(disown);
  if (ours.delete(node) && !(isText(node) && node.length)) unwrap(node);
}

/** Makes what is left of a coat the page's text. */
function dissolve({ run }: Coat, left: ChildNode[], added: Set<Node>, hasSources: boolean): void {
  const [first] = run.sources;
  const isMergeable = (node: Node | null): node is Text =>
    isText(node) && !added.has(node) && !run.sources.includes(node);
  left.forEach(disown);
  run.sources.forEach(forgetText);
  // As without us, the page's node has the text up to the first thing that was put into it.
  while (hasSources && isMergeable(first.nextSibling)) {
    first.data += first.nextSibling.data;
    first.nextSibling.remove();
  }
}

/**
 * Leaves all of the block's text in the page's nodes, ready to be read. `text` is what the coats
 * showed. Returns whether our nodes are as we left them, so that they can be used again.
 */
export function absorbEdits(
  code: Element,
  records: MutationRecord[],
  coats: Coat[],
  text: string,
): boolean {
  const written = new Set<Node>();
  const added = new Set<Node>();
  const removed = new Set<Node>();
  let isAltered = false;
  let isParted = false;
  for (const { type, target, addedNodes, removedNodes, previousSibling } of records) {
    if (type === 'characterData') written.add(target);
    for (const node of addedNodes) added.add(node);
    for (const node of removedNodes) removed.add(node);
    isAltered ||= isInsideOurs(target);
    isParted ||= ours.has(previousSibling!);
  }
  for (const node of written as Set<Text>) {
    // A tool that morphs the DOM may take a text node of ours for its own.
    ours.delete(node);
    if (forgetText(node)) borrowText(node);
  }
  for (const node of removed) isParted ||= ours.has(node);

  for (const coat of coats) {
    const { sources } = coat.run;
    const gone = sources.filter((source) => !code.contains(source));
    const left = isAltered || isParted ? coat.nodes.filter((node) => code.contains(node)) : [];
    const isRewritten = gone.length || sources.some((one) => written.has(one) || removed.has(one));
    const isCoatEdited = isRewritten
      ? gone.length === sources.length && left.length && left[0] !== coat.nodes[0]
      : (isAltered || isParted) && sources.length && !isIntact(coat, text);
    gone.forEach(returnText);
    if (!isCoatEdited) continue;
    dissolve(coat, left, added, !gone.length);
    isAltered = true;
  }
  return !isAltered;
}
