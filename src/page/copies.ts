// Tells token spans from the page's own: another highlighter's, and copies of ours.
import { tokenClasses } from 'virtual:token-classes';
import { ours, unwrap } from './nodes.ts';

/** On a block that has been painted, and so on every copy of it. */
export const PAINTED = 'data-vermeil-painted';

const TOKENS = new Set(tokenClasses.split(' '));

const OTHERS = ':is(.rouge,.pygments,.CodeRay,.chroma,.shiki,pre.sourceCode)>*';

/** Whether a server or another highlighter has been here. */
export const isColouredByOthers = (code: Element): boolean =>
  !code.hasAttribute(PAINTED) &&
  (code.matches(OTHERS) ||
    [...code.querySelectorAll('span')].some(
      (span) =>
        TOKENS.has(span.className) ||
        /^(?:hljs-|token |tok-|vermeil-|hll )/.test(span.className) ||
        span.matches('pre[style*=color] [style*=color]'),
    ));

/** Takes the paint off HTML that was saved and restored, as Turbo and htmx do. */
export function removeCopiedPaint(code: Element): void {
  if (!code.hasAttribute(PAINTED)) return;
  const copies = [...code.querySelectorAll('span,a,button')].filter(
    (element) =>
      !ours.has(element) &&
      (TOKENS.has(element.className) || /^(?:hll )?vermeil-/.test(element.className)),
  );
  copies.forEach(unwrap);
  if (copies.length) code.normalize();
}
