// Tells a large block when its slices near the viewport, when it is resized, and when it is printed.
import { pageOf } from '../../sheets.ts';

export interface Viewer {
  onMove(entries: IntersectionObserverEntry[]): void;
  onResize(): void;
  onPrint(isPrinting: boolean): void;
}

export interface Viewport {
  watchPlace(element: Element): void;
  watchSize(element: Element): void;
  forget(element: Element): void;
  stop(): void;
}

/** How far beyond the viewport, or a scrolling `pre`, a slice counts as near. */
const MARGIN = '100% 100%';

// Observers and the window outlive a removed block, so they reach its viewer only through these.
const viewers = new WeakMap<Element, Viewer>();
const printable = new Set<WeakRef<Element>>();

const onMove: IntersectionObserverCallback = (entries) =>
  viewers.get(entries[0].target)?.onMove(entries);
const onResize: ResizeObserverCallback = ([{ target }]) => viewers.get(target)?.onResize();

function onPrint({ type }: Event): void {
  for (const reference of printable) {
    const viewer = viewers.get(reference.deref()!);
    if (viewer) viewer.onPrint(type === 'beforeprint');
    else printable.delete(reference);
  }
}

export function watchViewport(code: Element, viewer: Viewer): Viewport {
  const page = pageOf(code);
  const view = page.defaultView!;
  const margins = { root: page, rootMargin: MARGIN, scrollMargin: MARGIN };
  const moves = new view.IntersectionObserver(onMove, margins);
  const sizes = new view.ResizeObserver(onResize);
  const reference = new WeakRef(code);
  viewers.set(code, viewer);
  printable.add(reference);
  view.addEventListener('beforeprint', onPrint);
  view.addEventListener('afterprint', onPrint);
  return {
    watchPlace(element) {
      viewers.set(element, viewer);
      moves.observe(element);
    },
    watchSize(element) {
      viewers.set(element, viewer);
      sizes.observe(element);
    },
    forget: (element) => moves.unobserve(element),
    stop() {
      moves.disconnect();
      sizes.disconnect();
      printable.delete(reference);
    },
  };
}
