// A block's DOM. It keeps what is shown equal to what the page has written, at all times.
//
//   <code>│ ""  ""  │ anchor <span>let</span> " a" … │ <b>(1)</b> │ "" │ anchor … │</code>
//         │ a run   │ its coat                       │ the page's │ run│ coat     │
//
// A run is neighbouring text nodes of the page, emptied. Its coat is the nodes of ours that show its
// text. A coat is painted in strips: one, or in a large block many, which are then called slices.
// A strip is a list of pieces, and each piece is one node.
import { Colouring, type Piece } from '../markup/colouring.ts';
import { TokenArray } from '../markup/token-array.ts';
import { PAINTED, removeCopiedPaint } from './copies.ts';
import { absorbEdits, appendedText } from './edits.ts';
import type { Attach, Feature, Host } from './feature.ts';
import { holders } from './find.ts';
import { Painter, type Strip } from './painter.ts';
import { read, readText, type Reading } from './read.ts';
import { keepSelection } from './selection.ts';
import { sharedEnd, sharedStart } from './shared-text.ts';

export interface Listener {
  /** The page has changed the code. */
  onEdit(isAppend: boolean): void;
  /** The page has changed the block, and may have removed a class of ours. */
  onTouch(): void;
  /** A feature has thrown, and the tokens have been dropped. */
  onError(error: unknown): void;
}

export class Surface {
  reading: Reading;
  colouring: Colouring;
  features: Feature[] = [];

  readonly #code: HTMLElement;
  readonly #listener: Listener;
  readonly #painter = new Painter();
  readonly #observer = new MutationObserver((records) => this.#absorb(records));
  #attached = new Map<Attach, Feature>();
  #paintedFor?: Host['wishes'];
  #strips: Strip[] = [];

  constructor(code: HTMLElement, listener: Listener) {
    this.#code = code;
    this.#listener = listener;
    removeCopiedPaint(code);
    this.reading = read(code);
    this.colouring = this.#colouringWith(new TokenArray());
    this.#cut(0);
    this.#observe();
  }

  /** Whether a feature divides the text into strips. */
  get isCut(): boolean {
    return this.features.some((feature) => feature.cut);
  }

  /** Takes in the page's edits now, rather than when the observer reports them. */
  sync(): void {
    this.#absorb(this.#observer.takeRecords());
  }

  /** Whether the text for the lexer is still this one, or has only grown since. */
  startsWith(text: string): boolean {
    this.sync();
    return this.colouring.code.slice(0, text.length) === text;
  }

  /** Attaches the features that are new, detaches those no longer wanted, and paints with them. */
  attach(wanted: Attach[], host: Host): void {
    const old = this.#attached;
    const areSame = wanted.length === old.size && wanted.every((attach) => old.has(attach));
    if (areSame && (!old.size || host.wishes === this.#paintedFor)) return;
    this.#paintedFor = host.wishes;
    this.sync();
    this.#change(() => {
      for (const [attach, feature] of old) if (!wanted.includes(attach)) feature.detach?.();
      this.#attached = new Map(wanted.map((attach) => [attach, old.get(attach) ?? attach(host)]));
      this.features = [...this.#attached.values()];
      this.colouring = this.#colouringWith(this.colouring.tokens);
      this.#cut(0);
      this.#paint(0);
    });
  }

  paint(from = Infinity): void {
    this.sync();
    this.#change(() => this.#paint(from));
  }

  /** Shows these tokens, or none, in place of the present ones. */
  setTokens(tokens = new TokenArray()): void {
    this.sync();
    const from = this.colouring.tokens.agreesUntil(tokens);
    this.colouring.tokens = tokens;
    this.paint(from);
  }

  repair(): void {
    this.sync();
    for (const feature of this.features) feature.repair?.();
    // A feature's own nodes, such as the copy button in a bare `pre`, are no edit.
    this.#observer.takeRecords();
  }

  /** Removes every node of ours, for good. */
  clear(): void {
    this.sync();
    this.#change(() => this.#painter.clear());
    this.#observer.disconnect();
    for (const feature of this.features) feature.detach?.();
    this.#code.removeAttribute(PAINTED);
  }

  #observe(): void {
    const [code, pre] = holders(this.#code);
    const attributeFilter = ['class'];
    this.#observer.observe(pre, { attributeFilter });
    this.#observer.observe(code, {
      attributeFilter,
      subtree: true,
      childList: true,
      characterData: true,
    });
  }

  /** Our own changes are not observed. */
  #change(step: () => void): void {
    this.#observer.disconnect();
    keepSelection(this.#code, () => {
      for (const feature of this.features) feature.beforePaint?.();
      step();
      for (const feature of this.features) feature.afterPaint?.();
    });
    this.#observe();
  }

  #absorb(all: MutationRecord[]): void {
    const records = all.filter(({ type }) => type !== 'attributes');
    if (records.length) {
      this.#reread(records);
      this.#showEdit();
    }
    if (all.length) this.#listener.onTouch();
  }

  #reread(records: MutationRecord[]): void {
    const code = this.#code;
    const painter = this.#painter;
    const appended = appendedText(code, records);
    if (appended) return appended.forEach((node) => readText(this.reading, node));
    for (const feature of this.features) feature.beforePaint?.();
    if (!absorbEdits(code, records, painter.coats, this.reading.text)) painter.clear();
    // As after `innerHTML += …`.
    if (!painter.coats.some(({ nodes }) => code.contains(nodes[0]))) removeCopiedPaint(code);
    this.reading = read(code);
  }

  /** Shows the new text at once, in the old colours where it is the same. */
  #showEdit(): void {
    const old = this.colouring;
    this.colouring = this.#colouringWith(old.tokens);
    const before = old.code;
    const now = this.colouring.code;
    const start = sharedStart(before, now);
    const isAppend = start === before.length;
    if (!isAppend) {
      const kept = sharedEnd(before.slice(start), now.slice(start));
      old.tokens.edit(start, before.length - kept, now.length - kept - start);
    }
    // An offset in the lexer's text is never past the same place in the block's, with its callouts.
    const from = Math.min(start, sharedStart(old.text, this.reading.text));
    this.#change(() => {
      this.#cut(from);
      this.#paint(from);
    });
    if (now !== before) this.#listener.onEdit(isAppend);
  }

  #colouringWith(tokens: TokenArray): Colouring {
    const gaps = this.features.flatMap((feature) => feature.gaps?.() ?? []);
    return new Colouring(this.reading.text, gaps, tokens);
  }

  #cut(from: number): void {
    for (const feature of this.features) feature.read?.(from);
    const oneForEachRun = () =>
      this.reading.runs.map(({ start, end }, index) => {
        const old = this.#strips[index];
        return Object.assign(old && !old.element ? old : { shown: [] }, {
          start,
          end,
          isStale: true,
        });
      });
    this.#strips = this.features.find((feature) => feature.cut)?.cut!() ?? oneForEachRun();
  }

  #piecesOf(strip: Strip): Piece[] {
    const { start, end, isBare } = strip;
    if (isBare) return [{ start, type: '', text: this.colouring.text.slice(start, end) }];
    let pieces = this.colouring.pieces(start, end);
    for (const feature of this.features) pieces = feature.shape?.(pieces, strip) ?? pieces;
    return pieces;
  }

  #paint(from: number): void {
    const changes = new Map<Strip, Piece[]>();
    try {
      for (const strip of this.#strips) {
        const isDue = strip.isStale || (!strip.isBare && strip.end >= from);
        if (isDue) changes.set(strip, this.#piecesOf(strip));
      }
    } catch (error) {
      // Only the token hook can throw, and it sees no text that has no tokens.
      this.colouring.tokens = new TokenArray();
      queueMicrotask(() => this.#listener.onError(error));
      return this.#paint(0);
    }
    this.#painter.paint(this.reading.runs, this.#strips, changes);
    if (this.#painter.coats.length) this.#code.toggleAttribute(PAINTED, true);
  }
}
