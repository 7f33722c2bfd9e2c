// A quick look at how the site's own CSS treats the classes that a block is about to get.
import { tokenClasses } from 'virtual:token-classes';
import { settings } from '../settings.ts';
import { preOf } from './find.ts';
import { ours } from './nodes.ts';

interface SiteStyles {
  /** It has Pygments' rules or the like, which features/site-rules.ts undoes. */
  stylesTokens: boolean;
  /** Its `.highlight` has colours of its own: a yellow marker, or the frame of another highlighter. */
  paintsHighlight: boolean;
}

/** For each document or shadow root. It is a promise while stylesheets are on their way. */
const known = new WeakMap<Node, SiteStyles | Promise<SiteStyles>>();

/** Milliseconds to wait for them. */
const LONGEST_WAIT = 2000;

function lookOf(element: Element): string {
  const { color, backgroundColor, fontWeight, fontStyle } = getComputedStyle(element);
  return color + backgroundColor + fontWeight + fontStyle;
}

function changesLook(element: Element, className: string): boolean {
  const before = lookOf(element);
  element.className = className;
  return lookOf(element) !== before;
}

function probe(code: Element): SiteStyles {
  const wrapper = document.createElement('div');
  const pre = wrapper.appendChild(document.createElement('pre'));
  const inner = pre.appendChild(document.createElement('code'));
  const token = inner.appendChild(document.createElement('span'));
  wrapper.hidden = true;
  preOf(code).after(wrapper);
  const paintsHighlight = changesLook(wrapper, 'highlight');
  wrapper.className = 'highlight codehilite chroma';
  pre.className = 'highlight';
  const stylesTokens = changesLook(token, tokenClasses);
  wrapper.remove();
  return { stylesTokens, paintsHighlight };
}

/** A script above a stylesheet's link runs before that has loaded, though nothing shows till then. */
function probeWhenStyled(code: Element, root: ParentNode): SiteStyles | Promise<SiteStyles> {
  const links = [...root.querySelectorAll<HTMLLinkElement>('head link[rel=stylesheet]')];
  const loading = links.filter(
    (link) => !link.sheet && !ours.has(link) && matchMedia(link.media).matches,
  );
  if (!loading.length || document.readyState === 'complete') return probe(code);
  const load = (link: Element) => new Promise((resolve) => link.addEventListener('load', resolve));
  return new Promise<unknown>((resolve) => {
    Promise.all(loading.map(load)).then(resolve);
    // Some may fail, or stall.
    addEventListener('load', resolve);
    setTimeout(resolve, LONGEST_WAIT);
  }).then(() => {
    const styles = probe(code);
    known.set(root, styles);
    return styles;
  });
}

/** Gives nothing where it cannot be known or does not matter. */
export function siteStyles(code: Element): SiteStyles | Promise<SiteStyles> | undefined {
  if (settings.theme === 'none' || !code.isConnected) return;
  const root = code.getRootNode() as ParentNode;
  if (!known.has(root)) known.set(root, probeWhenStyled(code, root));
  return known.get(root);
}

/** The default theme keeps a block's own colours, which the class must then not change. */
export function suitsHighlightClass(code: Element): boolean {
  const styles = siteStyles(code);
  if (!styles || settings.theme !== 'default') return true;
  return !(styles instanceof Promise || styles.paintsHighlight);
}
