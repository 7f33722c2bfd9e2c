// Cuts a long block into slices, and gives spans only to those near the viewport.
import { nextTask } from '../../platform/next-task.ts';
import type { Attach, Feature, Host } from '../feature.ts';
import { holders } from '../find.ts';
import { makeElement, setClass } from '../nodes.ts';
import type { Strip } from '../painter.ts';
import { adopt } from '../sheets.ts';
import { cutRun, SIZE, type Cut } from './large/cuts.ts';
import { estimateSize, measure, SLICES_CSS, type Metrics } from './large/layout.ts';
import { lexEnd } from './large/lex-end.ts';
import { watchViewport, type Viewer, type Viewport } from './large/viewport.ts';
import { removeCopies } from './remove-copies.ts';

interface Slice extends Strip, Cut {
  element: HTMLElement;
  isNear?: boolean;
}

/** A longer block prints with only its painted part in colour. */
const LONGEST_PRINTED = 5e5;
/** A frame that is out of sight gets no observations at all. */
const LONGEST_WAIT = 1000;

class Slices implements Feature, Viewer {
  readonly shown: Promise<void>;
  #onShown!: () => void;
  readonly #host: Host;
  readonly #viewport: Viewport;
  readonly #probes: HTMLElement[];
  readonly #byElement = new WeakMap<Element, Slice>();
  #slices: Slice[] = [];
  /** Those that are never skipped: select-all stops short of one, and the end needs its true height. */
  #edges: Slice[] = [];
  /** Slices to paint or to bare, the nearest first. */
  #pending: Slice[] = [];
  #metrics: Metrics;
  #editedAt = 0;
  #isParted = false;
  #isBusy = false;
  #isAttached = true;

  constructor(host: Host) {
    const { code } = host;
    this.#host = host;
    this.shown = new Promise((resolve) => {
      this.#onShown = resolve;
      setTimeout(resolve, code.isConnected && !document.hidden && this.#isLarge ? LONGEST_WAIT : 0);
    });
    adopt(code, SLICES_CSS);
    code.classList.add('vermeil-large');
    this.#metrics = measure(code);
    this.#viewport = watchViewport(code, this);
    this.#probes = holders(code).map(() => makeElement('vermeil-probe'));
    for (const element of [code, ...this.#probes]) this.#viewport.watchSize(element);
    if (this.#isLarge) returnToTarget(code);
  }

  /** A shorter block is sliced only while text streams in, and all of it has spans. */
  get #isLarge(): boolean {
    return this.#host.surface.reading.text.length > this.#host.wishes.largeLength;
  }

  read(from: number): void {
    this.#editedAt = from;
  }

  cut(): Slice[] {
    const { text, runs } = this.#host.surface.reading;
    const old = this.#slices;
    const cuts = runs.flatMap((run) => cutRun(text, run));
    this.#slices = cuts.map((cut, index) => {
      const slice = old[index]?.kind === cut.kind ? old[index] : this.#create(cut, old.at(-1));
      if (slice.start !== cut.start || slice.end !== cut.end || cut.end > this.#editedAt) {
        Object.assign(slice, cut, { isStale: true });
      }
      if (slice.isStale) this.#size(slice);
      return slice;
    });
    for (const [index, slice] of old.entries()) {
      if (slice !== this.#slices[index]) this.#viewport.forget(slice.element);
    }
    this.#isParted = cuts.some(({ kind }) => kind === 'part');
    this.#markEdges();
    return this.#slices;
  }

  async lexEnd(...call: Parameters<NonNullable<Feature['lexEnd']>>): Promise<boolean> {
    return this.#host.isStreaming && lexEnd(this.#host, ...call);
  }

  repair(): void {
    const { code } = this.#host;
    adopt(code, SLICES_CSS);
    this.#setClasses();
    for (const [index, holder] of holders(code).entries()) {
      const probe = this.#probes[index];
      if (probe.parentNode === holder) continue;
      removeCopies(probe, holder);
      holder.append(probe);
    }
  }

  detach(): void {
    this.#isAttached = false;
    this.#viewport.stop();
    this.#setClasses();
    for (const probe of this.#probes) probe.remove();
  }

  onMove(entries: IntersectionObserverEntry[]): void {
    const distances = new Map<Slice, number>();
    for (const { target, isIntersecting, boundingClientRect } of entries) {
      const slice = this.#byElement.get(target)!;
      const { top, bottom } = boundingClientRect;
      slice.isNear = isIntersecting;
      if (this.#isDue(slice)) distances.set(slice, Math.max(top - innerHeight, -bottom, 0));
    }
    const due = [...distances].sort((a, b) => a[1] - b[1]).map(([slice]) => slice);
    this.#pending = [...due, ...this.#pending];
    if (!this.#isBusy) void this.#paintPending();
  }

  onResize(): void {
    // Changing sizes while they are being reported is an error.
    requestAnimationFrame(() => {
      const metrics = measure(this.#host.code);
      if (!this.#isAttached || JSON.stringify(metrics) === JSON.stringify(this.#metrics)) return;
      this.#metrics = metrics;
      this.#setClasses();
      for (const slice of this.#slices) this.#size(slice);
    });
  }

  onPrint(isPrinting: boolean): void {
    const { surface } = this.#host;
    if (surface.reading.text.length > LONGEST_PRINTED || !this.#isLarge) return;
    for (const slice of this.#slices) {
      slice.isBare = !isPrinting && !slice.isNear;
      slice.isStale = true;
    }
    surface.paint();
  }

  #create(cut: Cut, lastOld?: Slice): Slice {
    const element = makeElement(
      `vermeil-slice${cut.kind === 'lines' ? '' : ` vermeil-${cut.kind}`}`,
    );
    // Until the observer reports, keep the colours that the text had, so that nothing flashes.
    const coloured = lastOld ? lastOld.end + SIZE : this.#host.surface.colouring.tokens.end;
    const hadColour = cut.start < coloured && (lastOld ? !lastOld.isBare : coloured < 16 * SIZE);
    const slice = {
      ...cut,
      element,
      shown: [],
      isStale: true,
      isBare: this.#isLarge && !hadColour,
    };
    this.#byElement.set(element, slice);
    this.#viewport.watchPlace(element);
    return slice;
  }

  #isDue({ isBare, isNear }: Slice): boolean {
    return !!isBare !== (this.#isLarge && !isNear);
  }

  /** Paints about one slice's worth in each task. */
  async #paintPending(): Promise<void> {
    this.#isBusy = true;
    while (this.#pending.length && this.#isAttached) {
      for (let length = 0; length < SIZE && this.#pending.length;) {
        const slice = this.#pending.shift()!;
        if (!this.#isDue(slice)) continue;
        slice.isBare = !slice.isBare;
        slice.isStale = true;
        length += slice.end - slice.start;
      }
      this.#host.surface.paint();
      if (this.#pending.length) await nextTask();
    }
    this.#isBusy = false;
    this.#onShown();
  }

  #size({ element, kind, start, end }: Slice): void {
    if (kind === 'inline') return;
    const text = this.#host.surface.reading.text.slice(start, end);
    element.style.containIntrinsicSize = estimateSize(text, kind, this.#metrics);
  }

  #markEdges(): void {
    const edges = [...this.#slices.slice(0, 1), ...this.#slices.slice(-4)];
    for (const slice of [...this.#edges, ...edges]) {
      setClass(slice.element, 'vermeil-edge', edges.includes(slice));
    }
    this.#edges = edges;
  }

  #setClasses(): void {
    const { wraps, isWide } = this.#metrics;
    const classes = { large: true, parted: this.#isParted, nowrap: !wraps, wide: isWide };
    for (const [name, isOn] of Object.entries(classes)) {
      setClass(this.#host.code, `vermeil-${name}`, isOn && this.#isAttached);
    }
  }
}

/** The browser looked for the address's anchor while the block was held, and could not reach it. */
function returnToTarget(code: HTMLElement): void {
  const target = code.querySelector(':target');
  if (target) queueMicrotask(() => target.scrollIntoView());
}

export const attach: Attach = (host) => new Slices(host);
