// Which elements are blocks, and which language each asks for.
import { findLanguage } from '../languages/names.ts';
import { settings } from '../settings.ts';

export type Root = Document | Element | DocumentFragment;

const LABELLED = ':is([class*=language-],[class*=lang-])';
const LEFT_ALONE = '.nohighlight,.no-highlight,.mermaid,.math,.language-math';

/** Names of languages that are likelier to be a class with another purpose. */
const ORDINARY_CLASS = new RegExp(
  `^(?!(?:[cr]|go|js|ts|py|rb|sh|vb|[cf][s#])$)(?:..?|${`text plain progress context feature conf config
  control clean email ignore just move node patch react spec tree logs? wiki zone dot graphviz
  plantuml env fluent slice slim tap basic terminal batch org latte markup tex txt`.replace(
    /\s+/g,
    '|',
  )})$`,
);

/** A block's `pre`. A block that is one, or has none, stands for itself. */
export const preOf = (code: Element): HTMLElement => code.closest('pre') ?? (code as HTMLElement);

/** Where per-block options may stand. */
export const holders = (code: Element): HTMLElement[] => [code as HTMLElement, preOf(code)];

/** The attribute `data-NAME` of the block or its `pre`. */
export function option(code: Element, name: string): string | undefined {
  const [own, outer] = holders(code).map((element) => element.getAttribute(`data-${name}`));
  return own ?? outer ?? undefined;
}

/** Whether an element is a `code` in a `pre`, or can stand for one. */
export function isBlock(element: Element): boolean {
  if (element.matches('pre>code')) return true;
  if (element.localName === 'pre')
    return element.matches(LABELLED) && !element.querySelector('code');
  return settings.inline && element.matches(`code${LABELLED}:not(pre *)`);
}

export function findBlocks(root: Root): HTMLElement[] {
  const self = root.nodeType === 1 ? [root as HTMLElement] : [];
  return [...self, ...root.querySelectorAll<HTMLElement>('pre,code')].filter(isBlock);
}

const classLabel = (element: Element) =>
  /(?:^|\s)lang(?:uage)?-(\S+)/.exec(element.getAttribute('class') ?? '')?.[1];

/** A `data-lang` that we wrote must not outvote a class that changes later. */
const ownLabel = (element: HTMLElement) =>
  (element.dataset.lang !== element.dataset.vermeilLabel && element.dataset.lang) ||
  classLabel(element);

/** `<pre class="python">`, as Pandoc and highlight.js have it. */
const bareLabel = (element: Element) =>
  [...element.classList].find((name) => !ORDINARY_CLASS.test(name) && findLanguage(name));

/** `<body class="lang-pl">` is more often Polish than Perl, and `language-menu` is neither. */
function inheritedLabel(code: Element): string | undefined {
  const prose = code.closest('[lang]')?.getAttribute('lang')!.split('-')[0];
  for (let outer = code.parentElement; outer; outer = outer.parentElement) {
    const label = classLabel(outer);
    if (label && label !== prose && (label === 'none' || findLanguage(label.toLowerCase())))
      return label;
  }
}

/** The language as written, '' if it is to be guessed, or undefined to leave the block alone. */
export function labelOf(code: Element): string | undefined {
  const elements = holders(code);
  if (elements.some((element) => element.matches(LEFT_ALONE))) return;
  const label =
    elements.map(ownLabel).find(Boolean) ??
    elements.map(bareLabel).find(Boolean) ??
    inheritedLabel(code);
  if (label && /^none$/i.test(label)) return;
  // Hosts show `data-lang` as a label, so the language's options can stand apart.
  const options = option(code, 'lang-options');
  if (label) return options && !label.includes('?') ? `${label}?${options}` : label;
  if (settings.guess) return '';
  // Line numbers and the like need no language.
  const isDecorated = ['line-numbers', 'line', 'copy'].some(
    (name) => option(code, name) !== undefined,
  );
  return isDecorated ? 'plaintext' : undefined;
}
