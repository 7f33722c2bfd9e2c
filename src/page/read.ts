// Reads a block as the page wrote it, whether or not it is painted.
import { markerKind, type Marker, type MarkerKind } from '../markup/callouts.ts';
import { isText, ours, textOf } from './nodes.ts';

/** Neighbouring text nodes of the page. They are painted as one, so a token can span them. */
export interface Run {
  start: number;
  end: number;
  sources: Text[];
  /** A line that starts with a callout or `<br>` gets an empty run before that, for its number. */
  before?: ChildNode;
}

export interface Reading {
  /** With a newline for each `<br>`. */
  text: string;
  runs: Run[];
  markers: Marker[];
  /** The offsets of the page's other markup. */
  barriers: number[];
  /** The run that text appended to the block would join. */
  open?: Run;
}

/** Their text is not to be painted. */
const OPAQUE = /^(?:br|style|script|textarea|svg)$/;

/** The `<b>` after an icon counts as a marker of the same kind. */
function kindOf(element: Element): MarkerKind | undefined {
  const kind = markerKind(element.localName, (name) => element.getAttribute(name));
  const before = element.previousSibling as Element | null;
  return (
    kind ?? (element.localName === 'b' && before?.localName === 'i' ? kindOf(before) : undefined)
  );
}

function addBarrier(reading: Reading): void {
  reading.barriers.push(reading.text.length);
  reading.open = undefined;
}

/** Adds a text node to the end of a reading. */
export function readText(reading: Reading, node: Text): void {
  const text = textOf(node);
  // An empty one is a framework's anchor, and it may remove all that stands between two.
  if (!text) return addBarrier(reading);
  if (!reading.open) {
    reading.open = { start: reading.text.length, end: 0, sources: [] };
    reading.runs.push(reading.open);
  }
  reading.text += text;
  reading.open.sources.push(node);
  reading.open.end = reading.text.length;
}

export function read(code: Element): Reading {
  const reading: Reading = { text: '', runs: [], markers: [], barriers: [] };
  let isLineStart = true;

  function addOpaque(element: Element, kind?: MarkerKind): void {
    const start = reading.text.length;
    const text = element.localName === 'br' ? '\n' : element.textContent;
    if (isLineStart) reading.runs.push({ start, end: start, sources: [], before: element });
    if (kind) reading.markers.push({ kind, start, end: start + text.length });
    else if (text !== '\n') addBarrier(reading);
    reading.text += text;
    reading.open = undefined;
    isLineStart = text.endsWith('\n');
  }

  function visit(parent: Node): void {
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      if (ours.has(node)) continue;
      if (isText(node)) {
        readText(reading, node);
        if (reading.open) isLineStart = textOf(node).endsWith('\n');
        continue;
      }
      const element = node as Element;
      const kind = element.localName ? kindOf(element) : undefined;
      if (kind || OPAQUE.test(element.localName)) addOpaque(element, kind);
      else {
        addBarrier(reading);
        visit(node);
        addBarrier(reading);
      }
    }
  }

  visit(code);
  return reading;
}
