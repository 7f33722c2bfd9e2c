// A block's DOM. It keeps what is shown equal to what the page has written, at all times.
import { Colouring, type Piece } from '../markup/colouring.ts';
import { TokenArray } from '../markup/token-array.ts';
import { PAINTED, removeCopiedPaint } from './copies.ts';
import { absorbEdits, appendedText, sharedEnd, sharedStart } from './edits.ts';
import type { Attach, Feature, Host } from './feature.ts';
import { holders } from './find.ts';
import { Painter, type Strip } from './painter.ts';
import { read, readText, type Reading } from './read.ts';
import { keepSelection } from './selection.ts';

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
  /** The first offset at which the code has changed since it was last sent to the lexer. */
  editedAt = Infinity;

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

  sync(): void {
    this.#absorb(this.#observer.takeRecords());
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

  /** Leaves the block as the page wrote it, for good. */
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
    const { text, code } = this.colouring;
    const start = sharedStart(old.code, code);
    const isAppend = start === old.code.length;
    if (!isAppend) {
      const kept = sharedEnd(old.code.slice(start), code.slice(start));
      old.tokens.edit(start, old.code.length - kept, code.length - kept - start);
    }
    // An offset in the code is never past the same place in the text, which has callouts too.
    const from = Math.min(start, sharedStart(old.text, text));
    this.#change(() => {
      this.#cut(from);
      this.#paint(from);
    });
    if (isAppend && start === code.length) return;
    this.editedAt = Math.min(this.editedAt, start);
    this.#listener.onEdit(isAppend);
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
