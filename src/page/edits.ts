// Works out what the page meant by its changes to a painted block.
//
// A framework changes its own text nodes. They are then the truth, and our coat is painted again.
// An editor or a search tool changes what it sees, which is our coat. That is then the truth, and
// its text becomes the page's. `normalize()` removes the page's emptied nodes, as a framework might,
// but it also removes the empty node that each coat starts with, which no framework would.
import { borrowText, forgetText, isText, ours, returnText, unwrap } from './nodes.ts';
import type { Coat } from './painter.ts';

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

/** What a batch of mutation records says. */
interface Changes {
  written: Set<Node>;
  added: Set<Node>;
  removed: Set<Node>;
  /** Something inside one of our nodes has changed. */
  isInsideCoat: boolean;
  /** That, or one of our nodes was removed, or something was put after one. */
  touchesCoat: boolean;
}

function changesIn(records: MutationRecord[]): Changes {
  const nodesIn = (pick: (record: MutationRecord) => Iterable<Node>) =>
    new Set(records.flatMap((record) => [...pick(record)]));
  const removed = nodesIn((record) => record.removedNodes);
  const isInsideCoat = records.some(({ target }) => isInsideOurs(target));
  const neighbours = [...removed, ...records.map((record) => record.previousSibling!)];
  return {
    written: nodesIn(({ type, target }) => (type === 'characterData' ? [target] : [])),
    added: nodesIn((record) => record.addedNodes),
    removed,
    isInsideCoat,
    touchesCoat: isInsideCoat || neighbours.some((node) => ours.has(node)),
  };
}

/** Whether the page has edited a coat, rather than the text nodes that it stands for. */
function isCoatEdited(code: Element, coat: Coat, changes: Changes, text: string): boolean {
  const { sources } = coat.run;
  const isLeft = (node: Node) => code.contains(node);
  if (!changes.touchesCoat || !sources.length) return false;
  // As after normalize(): all the empty nodes are gone, and some of the coat is not.
  if (!sources.some(isLeft)) return !isLeft(coat.nodes[0]) && coat.nodes.some(isLeft);
  const isRewritten = sources.some(
    (node) => changes.written.has(node) || changes.removed.has(node),
  );
  return !isRewritten && !isIntact(coat, text);
}

/** Makes what is left of a coat the page's text. */
function dissolve(code: Element, { run: { sources }, nodes }: Coat, { added }: Changes): void {
  const [first] = sources;
  const isMergeable = (node: Node | null): node is Text =>
    isText(node) && !added.has(node) && !sources.includes(node);
  nodes.filter((node) => code.contains(node)).forEach(disown);
  sources.forEach(forgetText);
  // As without us, the page's node has the text up to the first thing that was put into it.
  while (code.contains(first) && isMergeable(first.nextSibling)) {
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
  const changes = changesIn(records);
  for (const node of changes.written as Set<Text>) {
    // A tool that morphs the DOM may take a text node of ours for its own.
    ours.delete(node);
    // An emptied node is emptied again, or its new text would stand beside the coat's for a moment.
    if (forgetText(node)) borrowText(node);
  }
  const edited = coats.filter((coat) => isCoatEdited(code, coat, changes, text));
  for (const { run } of coats)
    run.sources.filter((node) => !code.contains(node)).forEach(returnText);
  for (const coat of edited) dissolve(code, coat, changes);
  return !changes.isInsideCoat && !edited.length;
}
