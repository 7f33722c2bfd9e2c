// What can be done while the document is still being parsed.
import { isColouredByOthers } from '../page/copies.ts';
import { preloadFeatures } from '../page/features/index.ts';
import { findBlocks, labelOf } from '../page/find.ts';
import { hold } from '../page/hold.ts';
import { preload } from '../page/language.ts';
import { linkTheme } from '../page/sheets.ts';
import { settings } from '../settings.ts';
import { highlightBlock } from './blocks.ts';

/** So many blocks have their lexers fetched at once; they are the likeliest to be on screen. */
const EARLY_BLOCKS = 12;

/** Until something follows an element, the parser may still be inside it. */
const isParsed = (node: Node | null): boolean =>
  !!node && (!!node.nextSibling || isParsed(node.parentNode));

/** Starts loading for the first blocks, and holds large ones back. Returns a stop function. */
export function watchParsing(): () => void {
  const all = document.getElementsByTagName('pre');
  let finished = 0;
  let early = EARLY_BLOCKS;

  function prepare(code: HTMLElement): void {
    const label = labelOf(code);
    if (label === undefined) return;
    if (early > 0 && !isColouredByOthers(code)) {
      early--;
      linkTheme(code);
      preload(label);
      preloadFeatures(code);
    }
    // Unlike textContent, this copies no text.
    let length = 0;
    for (const child of code.childNodes) length += (child as Text).length ?? 1;
    if (length <= settings.largeLength) return;
    if (isParsed(code)) void highlightBlock(code);
    else hold(code);
  }

  function inspect(): void {
    for (; finished < all.length; finished++) {
      findBlocks(all[finished]).forEach(prepare);
      if (!isParsed(all[finished])) break;
    }
  }

  const observer = new MutationObserver(inspect);
  observer.observe(document, { subtree: true, childList: true, characterData: true });
  inspect();
  return () => observer.disconnect();
}
