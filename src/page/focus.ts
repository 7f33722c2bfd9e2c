import { holders } from './find.ts';

let observer: ResizeObserver | undefined;

function onResize(entries: ResizeObserverEntry[]): void {
  for (const { target } of entries) {
    const overflows =
      target.scrollWidth > target.clientWidth || target.scrollHeight > target.clientHeight;
    if (
      overflows &&
      !target.hasAttribute('tabindex') &&
      /auto|scroll/.test(getComputedStyle(target).overflow)
    ) {
      target.setAttribute('tabindex', '0');
    }
  }
}

/** Lets the keyboard reach a block, or its `pre`, from the moment that it scrolls. */
export function makeFocusable(code: Element): void {
  observer ??= new ResizeObserver(onResize);
  for (const element of holders(code)) {
    observer.unobserve(element);
    observer.observe(element);
  }
}
