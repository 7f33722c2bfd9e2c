// Keeps a large block out of layout until it is sliced: laying it out whole is what freezes a page.
import { settings } from '../settings.ts';
import { adopt } from './sheets.ts';

const HELD = 'data-vermeil-held';

/** Milliseconds after which a frozen page is better than a blank one. */
const LONGEST_HOLD = 2000;

const timers = new WeakMap<Element, ReturnType<typeof setTimeout>>();

export function release(code: Element): void {
  clearTimeout(timers.get(code));
  code.removeAttribute(HELD);
}

export function hold(code: Element): void {
  adopt(code, `[${HELD}]{display:block!important;content-visibility:hidden;min-height:100vh}`);
  code.toggleAttribute(HELD, true);
  clearTimeout(timers.get(code));
  timers.set(code, setTimeout(release, Math.min(LONGEST_HOLD, settings.timeout), code));
}
