// Which elements are blocks, and what they ask for.
import { settings } from '../settings.ts';
import { own } from './read.ts';

/** The block and its `pre`: where per-block options may stand. */
export const holders = (code: Element): HTMLElement[] =>
  [code, code.closest('pre') ?? code] as HTMLElement[];

/** The attribute `data-NAME` of the block or its `pre`. */
export const option = (code: Element, name: string): string | undefined =>
  holders(code)
    .map((element) => element.getAttribute(`data-${name}`) ?? undefined)
    .find((value) => value !== undefined);

export const isOn = (value: string | undefined, otherwise: boolean): boolean =>
  value === undefined ? otherwise : value !== 'false';

/** The `data-lang` values that we wrote. They must not outvote a class that changes later. */
export const labels = new WeakMap<Element, string>();

/** The language as written, '' if it is to be guessed, or undefined to leave the block alone. */
export function requestOf(code: Element): string | undefined {
  const elements = holders(code);
  if (elements.some((one) => one.matches('.nohighlight,.no-highlight'))) return;
  const request = elements
    .map(
      (one) =>
        (one.dataset.lang !== labels.get(one) && one.dataset.lang) ||
        /(?:^|\s)lang(?:uage)?-(\S+)/.exec(one.className)?.[1],
    )
    .find(Boolean);
  if (request && /^none$/i.test(request)) return;
  // Hosts show `data-lang` as a label, so the language's options can stand apart.
  const options = option(code, 'lang-options');
  if (request) return options && !request.includes('?') ? `${request}?${options}` : request;
  // Line numbers and the like need no language.
  const decorated = ['line-numbers', 'line', 'copy'].some(
    (name) => option(code, name) !== undefined,
  );
  return settings.guess ? '' : decorated ? 'plaintext' : undefined;
}

/** Whether a server or another highlighter has been here. A role such as `.big` is no sign of it. */
export const isColoured = (code: Element): boolean =>
  code.matches(':is(.rouge,.pygments,.CodeRay,.chroma,.shiki)>*') ||
  [...code.querySelectorAll('span')].some(
    (span) =>
      !own.has(span) &&
      (/^(?:[cgklmnops][a-z12]?$|hljs-|token |tok-)/.test(span.className) ||
        span.matches('pre[style*=color] [style*=color]')),
  );

export const BLOCKS = 'pre>code';
