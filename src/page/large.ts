// Paints the slices of a large block as they near the viewport, and unpaints them as they leave.
import { nextTask } from '../worker/next-task.ts';
import type { Block } from './block.ts';
import type { Numberer } from './lines.ts';
import { paint, unpaint, type Renderer } from './paint.ts';
import { keepSelection } from './selection.ts';
import { adopt } from './sheets.ts';
import { LAYOUT_CLASSES, sizeSlices, SLICES_CSS } from './slice-layout.ts';
import { cutIntoSlices, type Slice } from './slices.ts';

export interface View {
  /** Paints what the tokens so far allow. */
  update(): void;
}

/** How far beyond the viewport, or a scrolling `pre`, slices are painted. */
const MARGIN = '100% 100%';
/** Milliseconds of painting in one task. */
const BUDGET = 6;
/** A longer block prints with only its painted part in colour. */
const LONGEST_PRINTED = 5e5;

/** Slices that have spans, perhaps from an earlier view of the same block. */
const dirty = new WeakSet<Element>();

interface Handlers {
  move(entries: IntersectionObserverEntry[]): void;
  resize(): void;
  print(printing: boolean): void;
}

// Observers and the window outlive a removed block, so they reach its view only through these.
const handlers = new WeakMap<object, Handlers>();
const printable = new Set<WeakRef<Element>>();

const onMove: IntersectionObserverCallback = (entries) =>
  handlers.get(entries[0].target)?.move(entries);
const onResize: ResizeObserverCallback = ([{ target }]) => handlers.get(target)?.resize();

function onPrint({ type }: Event): void {
  for (const reference of printable) {
    const view = handlers.get(reference.deref()!);
    if (view) view.print(type === 'beforeprint');
    else printable.delete(reference);
  }
}

export function createView(
  { code, colouring, undo }: Block,
  onShown: () => void,
  render?: Renderer,
  numberer?: Numberer,
): View {
  const { text } = colouring;
  const isFirst = !undo.has('view');
  let slices!: Slice[];
  adopt(code, SLICES_CSS);
  undo.get('watch')?.();
  code.classList.add('vermeil-large');
  keepSelection(code, () => (slices = cutIntoSlices(code, text)));
  sizeSlices(code, text, slices);

  const byElement = new Map(slices.map((slice) => [slice.element as Element, slice]));
  const near = new Set<Slice>();
  /** Slices to paint or unpaint, the nearest first. */
  let pending: Slice[] = [];
  let observed = document.hidden;
  let lexed = false;
  let shown = false;
  let busy = false;
  let stopped = false;

  function show({ element, start, line }: Slice): void {
    numberer?.apply(element, line, start > 0 && text[start - 1] !== '\n');
    paint(element, colouring, start, render);
    dirty.add(element);
  }

  function hide({ element }: Slice): void {
    if (dirty.delete(element)) unpaint(element);
  }

  async function work(): Promise<void> {
    if (busy) return;
    busy = true;
    for (let deadline = performance.now() + BUDGET; !stopped;) {
      const index = pending.findIndex((slice) => !near.has(slice) || colouring.covers(slice.end));
      if (index < 0) break;
      const [slice] = pending.splice(index, 1);
      (near.has(slice) ? show : hide)(slice);
      if (performance.now() < deadline) continue;
      await nextTask();
      deadline = performance.now() + BUDGET;
    }
    busy = false;
    if (shown || stopped || !lexed || !observed || pending.length) return;
    shown = true;
    onShown();
  }

  let width = code.clientWidth;
  const own: Handlers = {
    move(entries) {
      const distances = new Map<Slice, number>();
      for (const { target, isIntersecting, boundingClientRect } of entries) {
        const slice = byElement.get(target);
        if (!slice) continue;
        const { top, bottom } = boundingClientRect;
        near[isIntersecting ? 'add' : 'delete'](slice);
        if (isIntersecting || dirty.has(target)) {
          distances.set(slice, Math.max(top - innerHeight, -bottom, 0));
        }
      }
      const changed = [...distances].sort((a, b) => a[1] - b[1]).map(([slice]) => slice);
      pending = [...new Set([...changed, ...pending])];
      observed = true;
      work();
    },
    resize() {
      if (width === (width = code.clientWidth)) return;
      requestAnimationFrame(() => stopped || sizeSlices(code, text, slices));
    },
    print(printing) {
      for (const slice of text.length > LONGEST_PRINTED ? [] : slices) {
        if (printing) show(slice);
        else if (!near.has(slice)) hide(slice);
      }
    },
  };

  const margins = { root: code.ownerDocument, rootMargin: MARGIN, scrollMargin: MARGIN };
  const moves = new IntersectionObserver(onMove, margins);
  const sizes = new ResizeObserver(onResize);
  if (!handlers.has(code)) printable.add(new WeakRef(code));
  handlers.set(code, own);
  sizes.observe(code);
  for (const { element } of slices) {
    numberer?.prepare(element);
    handlers.set(element, own);
    moves.observe(element);
  }
  // A frame that is out of sight gets no observations at all.
  setTimeout(own.move, 1000, []);
  addEventListener('beforeprint', onPrint);
  addEventListener('afterprint', onPrint);

  undo.set('watch', () => {
    stopped = true;
    moves.disconnect();
    sizes.disconnect();
  });
  undo.set('view', () => {
    handlers.delete(code);
    code.classList.remove(...LAYOUT_CLASSES);
  });
  if (isFirst) returnToTarget(code);

  return {
    update() {
      lexed = true;
      work();
    },
  };
}

/** The browser looked for the address's anchor while the block was held, and could not reach it. */
function returnToTarget(code: HTMLElement): void {
  const target = document.querySelector(':target');
  if (target && code.contains(target)) queueMicrotask(() => target.scrollIntoView());
}
