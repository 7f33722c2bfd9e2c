// Paints the slices of a large block as they near the viewport, and unpaints them as they leave.
import { nextTask } from '../worker/next-task.ts';
import type { Block } from './block.ts';
import type { Numberer } from './lines.ts';
import { paint, unpaint, type Renderer } from './paint.ts';
import { keepSelection } from './selection.ts';
import { adopt } from './sheets.ts';
import { cutIntoSlices, sizeSlices, SLICES_CSS, type Slice } from './slices.ts';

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
const printers = new WeakMap<Element, (printing: boolean) => void>();
/** Weak, so that the window's listeners keep no removed block alive. */
const printable = new Set<WeakRef<Element>>();

function onPrint({ type }: Event): void {
  for (const reference of printable) {
    const printer = printers.get(reference.deref()!);
    if (printer) printer(type === 'beforeprint');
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
  // Measured first: a held block with no slices yet is the cheapest to lay out.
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

  const observer = new IntersectionObserver(
    (entries) => {
      const distances = new Map<Slice, number>();
      for (const { target, isIntersecting, boundingClientRect } of entries) {
        const slice = byElement.get(target)!;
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
    { root: code.ownerDocument, rootMargin: MARGIN, scrollMargin: MARGIN } as object,
  );
  for (const { element } of slices) {
    numberer?.prepare(element);
    observer.observe(element);
  }
  // A frame that is out of sight gets no observations at all.
  setTimeout(() => ((observed = true), work()), 1000);

  if (!printers.has(code)) printable.add(new WeakRef(code));
  printers.set(code, (printing) => {
    for (const slice of text.length > LONGEST_PRINTED ? [] : slices) {
      if (printing) show(slice);
      else if (!near.has(slice)) hide(slice);
    }
  });
  addEventListener('beforeprint', onPrint);
  addEventListener('afterprint', onPrint);

  undo.set('watch', () => {
    stopped = true;
    observer.disconnect();
  });
  undo.set('view', () => {
    printers.delete(code);
    code.classList.remove('vermeil-large', 'vermeil-wide', 'vermeil-nowrap', 'vermeil-parted');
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
