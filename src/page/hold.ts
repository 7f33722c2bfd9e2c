// Keeps a large block out of layout until it is sliced: laying it out whole is what freezes a page.
import { adopt } from './sheets.ts';

export function hold(code: Element): void {
  adopt(
    code,
    '[data-vermeil-held]{display:block!important;content-visibility:hidden;min-height:100vh}',
  );
  code.toggleAttribute('data-vermeil-held', true);
}

export const release = (code: Element): void => code.removeAttribute('data-vermeil-held');
