// Stylesheets, for the document or the shadow root that a block is in.
import { urlOf } from '#platform';
import { settings } from '../settings.ts';
import { warn } from '../warn.ts';

const sheets = new Map<string, CSSStyleSheet>();
const themes = new WeakMap<Node, [theme: string, links: Element[], loaded: Promise<unknown>]>();

function rootOf(element: Element): Document | ShadowRoot {
  const root = element.getRootNode() as ShadowRoot;
  return root.nodeType === 11 && root.host ? root : element.ownerDocument;
}

/** Unlike a `style` element, a constructed sheet needs no leave from a content security policy. */
export function adopt(element: Element, css: string): void {
  const root = rootOf(element);
  let sheet = sheets.get(css);
  if (!sheet) {
    sheets.set(css, (sheet = new CSSStyleSheet()));
    sheet.replaceSync(css);
  }
  // A sheet cannot be shared with another document, such as a template's or a frame's.
  if (element.ownerDocument === document && !root.adoptedStyleSheets.includes(sheet)) {
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  }
}

/** Links the theme, in place of any that was linked before. Resolves once it applies. */
export function linkTheme(element: Element): Promise<unknown> {
  const root = rootOf(element);
  const { theme, nonce } = settings;
  const [linked, old = [], loaded] = themes.get(root) ?? [];
  if (linked === theme && old.every((link) => link.isConnected)) return loaded!;
  const names = theme === 'none' ? [] : theme.split(/\s*,\s*/);
  const links: Element[] = [];
  const loading = names.map(
    (name, index) =>
      new Promise((resolve) => {
        const link = document.createElement('link');
        link.rel = 'stylesheet';
        link.nonce = nonce;
        link.href = urlOf(`themes/${encodeURIComponent(name)}.css`);
        if (names[1]) link.media = `(prefers-color-scheme:${index ? 'dark' : 'light'})`;
        link.onload = resolve;
        link.onerror = () => resolve(warn(`could not load the theme ${link.href}`));
        links.push(link);
        ((root as Document).head ?? root).append(link);
        // A link that is out of the page, or is taken out, never reports.
        setTimeout(resolve, 1000);
      }),
  );
  const done = Promise.all(loading).then(() => old.forEach((link) => link.remove()));
  themes.set(root, [theme, links, done]);
  return done;
}
