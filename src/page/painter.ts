// Makes our nodes in a block match a list of pieces, with as few changes as it can.
import type { Piece } from '../markup/colouring.ts';
import { borrowText, isText, makeElement, makeText, ours, returnText } from './nodes.ts';
import type { Run } from './read.ts';

interface Shown extends Piece {
  node: ChildNode;
}

/** A run, or a part of one, that is painted in one go. */
export interface Strip {
  start: number;
  end: number;
  shown: Shown[];
  /** Holds the strip's nodes. Without it they stand beside the page's. */
  element?: HTMLElement;
  /** Shows bare text, as a strip far from the viewport does. */
  isBare?: boolean;
  /** Has to be painted again, though its tokens are the same. */
  isStale?: boolean;
}

/** The nodes that show a run. The first is an empty text node: see edits.ts. */
export interface Coat {
  run: Run;
  nodes: ChildNode[];
}

const isPlain = ({ type, tag }: Piece) => !type && !tag;

/** Pieces with the same key can share a node, whatever their text. */
const keyOf = ({ start, type, attributes }: Piece) => `${start} ${type} ${attributes}`;

const isSame = (a: Piece, b?: Piece) =>
  a.start === b?.start &&
  a.type === b.type &&
  a.text === b.text &&
  `${a.attributes}` === `${b.attributes}`;

function createNode(piece: Piece): ChildNode {
  if (isPlain(piece)) return makeText(piece.text);
  const element = makeElement(piece.type, piece.tag);
  for (const [name, value] of piece.attributes ?? []) element.setAttribute(name, value);
  element.textContent = piece.text;
  return element;
}

function reuseNode({ node, text: old }: Shown, text: string): ChildNode {
  const holder = (isText(node) ? node : node.firstChild) as Text;
  // Unlike setting the text, appending to it leaves a selection as it is.
  if (!text.startsWith(old)) holder.data = text;
  else if (text !== old) holder.appendData(text.slice(old.length));
  return node;
}

/** Makes `nodes` the children of `parent` from `next` on. Those that are in place are not moved. */
function place(nodes: ChildNode[], parent: ParentNode, next: ChildNode | null): void {
  const batch = new DocumentFragment();
  for (const node of nodes) {
    if (node !== next) batch.append(node);
    else {
      if (batch.firstChild) parent.insertBefore(batch, next);
      next = node.nextSibling;
    }
  }
  parent.insertBefore(batch, next);
}

const nodesOf = ({ shown }: Strip) => shown.map(({ node }) => node);

export class Painter {
  coats: Coat[] = [];
  #strips: Strip[] = [];
  /** How many of a run's text nodes have been emptied. */
  readonly #emptied = new WeakMap<Run, number>();

  /** `changes` has new pieces for some of the strips. The others show what they did. */
  paint(runs: Run[], strips: Strip[], changes: Map<Strip, Piece[]>): void {
    // Strips that are cut anew take the nodes of those that they replace.
    const spare = new Map<string, Shown>();
    const release = (strip: Strip, from: number) => {
      for (const shown of strip.shown.splice(from)) spare.set(keyOf(shown), shown);
    };
    const dropped = this.#strips.filter((strip, index) => strip !== strips[index]);
    for (const strip of dropped) release(strip, 0);
    for (const [strip, pieces] of changes) {
      let same = 0;
      while (same < pieces.length && isSame(pieces[same], strip.shown[same])) same++;
      release(strip, same);
    }
    for (const [strip, pieces] of changes) {
      for (const piece of pieces.slice(strip.shown.length)) {
        const key = spare.size ? keyOf(piece) : '';
        const old = spare.get(key);
        spare.delete(key);
        strip.shown.push({ ...piece, node: old ? reuseNode(old, piece.text) : createNode(piece) });
      }
    }
    for (const { node } of spare.values()) node.remove();
    for (const { element } of dropped) element?.remove();
    for (const strip of changes.keys()) {
      const { element } = strip;
      strip.isStale = false;
      if (!element) continue;
      // It was disowned if the page edited what was in it.
      ours.add(element);
      place(nodesOf(strip), element, element.firstChild);
    }
    this.#strips = strips;
    this.#coatRuns(runs);
  }

  /** Removes every node of ours, and gives the page's their text back. */
  clear(): void {
    for (const { run, nodes } of this.coats) {
      for (const node of nodes) if (ours.has(node)) node.remove();
      this.#uncoat(run);
    }
    for (const strip of this.#strips) {
      strip.shown = [];
      strip.isStale = true;
      strip.element?.replaceChildren();
    }
    this.coats = [];
  }

  #coatRuns(runs: Run[]): void {
    const strips = this.#strips;
    const anchors = this.coats.map(({ nodes }) => nodes[0]).reverse();
    let next = 0;
    this.coats = [];
    for (const run of runs) {
      const own = [strips[next++]];
      while (own.at(-1)!.end < run.end) own.push(strips[next++]);
      const [{ element, shown }] = own;
      if (!element && shown.length < 2 && shown.every(isPlain)) {
        // Plain text needs no coat.
        shown[0]?.node.remove();
        this.#uncoat(run);
      } else {
        const nodes = own.flatMap((strip) => strip.element ?? nodesOf(strip));
        this.#coat(run, [anchors.pop() ?? makeText(''), ...nodes]);
      }
    }
    for (const anchor of anchors) anchor.remove();
  }

  #coat(run: Run, nodes: ChildNode[]): void {
    const { sources, before } = run;
    const [anchor] = nodes;
    sources.slice(this.#emptied.get(run)).forEach(borrowText);
    this.#emptied.set(run, sources.length);
    if (before) before.before(...nodes);
    else if (sources[0].nextSibling !== anchor) sources[0].after(anchor);
    place(nodes, anchor.parentNode!, anchor);
    this.coats.push({ run, nodes });
  }

  #uncoat(run: Run): void {
    run.sources.forEach(returnText);
    this.#emptied.delete(run);
  }
}
