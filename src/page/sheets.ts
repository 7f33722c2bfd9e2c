// Stylesheets, for the document or the shadow root that a block is in.
import { urlOf } from '#platform';
import { settings } from '../settings.ts';
import { warn } from '../warn.ts';
import { ours } from './nodes.ts';

const sheets = new WeakMap<Document, Map<string, CSSStyleSheet>>();

/** The theme that is linked in each root. */
const themes = new WeakMap<Node, { theme: string; links: Element[]; loaded: Promise<unknown> }>();

/** The document that will show an element. A template's own shows nothing. */
export const pageOf = ({ ownerDocument }: Element): Document =>
  ownerDocument.defaultView ? ownerDocument : document;

function rootOf(element: Element): Document | ShadowRoot {
  const root = element.getRootNode() as ShadowRoot;
  return root.nodeType === 11 && root.host ? root : pageOf(element);
}

/** Unlike a `style` element, a constructed sheet needs no leave from a content security policy. */
export function adopt(element: Element, css: string): void {
  const page = pageOf(element);
  const root = rootOf(element);
  // A sheet serves only the document that it was made for.
  const made = sheets.get(page) ?? new Map<string, CSSStyleSheet>();
  let sheet = made.get(css);
  if (!sheet) {
    sheet = new page.defaultView!.CSSStyleSheet();
    sheet.replaceSync(css);
    sheets.set(page, made.set(css, sheet));
  }
  if (!root.adoptedStyleSheets.includes(sheet)) {
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  }
}

/** Links the theme, in place of any that was linked before. Resolves once it applies. */
export function linkTheme(element: Element): Promise<unknown> {
  const root = rootOf(element);
  const { theme, nonce } = settings;
  const old = themes.get(root);
  if (old?.theme === theme && old.links.every((link) => link.isConnected)) return old.loaded;
  const names = theme === 'none' ? [] : theme.split(/\s*,\s*/);
  const present = [...root.querySelectorAll<HTMLLinkElement>('link[rel=stylesheet]')];
  const links: Element[] = [];
  const loading = names.map((name, index) => {
    const href = urlOf(`themes/${encodeURIComponent(name)}.css`);
    if (present.some((link) => link.href === href && !ours.has(link))) return;
    const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', nonce, href });
    if (names[1]) link.media = `(prefers-color-scheme:${index ? 'dark' : 'light'})`;
    ours.add(link);
    links.push(link);
    ((root as Document).head ?? root).append(link);
    return new Promise((resolve) => {
      link.onload = resolve;
      link.onerror = () => resolve(warn(`could not load the theme ${href}`));
      // A link that is out of the page, or is taken out, never reports.
      setTimeout(resolve, 1000);
    });
  });
  const loaded = Promise.all(loading).then(() => old?.links.forEach((link) => link.remove()));
  themes.set(root, { theme, links, loaded });
  return loaded;
}
