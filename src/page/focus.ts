import { holders } from './find.ts';

let observer: ResizeObserver | undefined;

/** Lets the keyboard reach a block, or its `pre`, from the moment that it scrolls. */
export function makeFocusable(code: Element): void {
  observer ??= new ResizeObserver((entries) => {
    for (const { target } of entries) {
      const overflows =
        target.scrollWidth > target.clientWidth || target.scrollHeight > target.clientHeight;
      if (overflows && /auto|scroll/.test(getComputedStyle(target).overflow)) {
        if (!target.hasAttribute('tabindex')) target.setAttribute('tabindex', '0');
      }
    }
  });
  for (const element of holders(code)) {
    observer.unobserve(element);
    observer.observe(element);
  }
}
