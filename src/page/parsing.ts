// What can be done while the document is still being parsed.
import { settings } from '../settings.ts';
import { warmUp } from '../worker/client.ts';
import { highlightBlock } from './block.ts';
import { BLOCKS, requestOf } from './find.ts';
import { hold } from './hold.ts';
import { linkTheme } from './sheets.ts';

/** So many blocks have their lexers fetched at once; they are the likeliest to be on screen. */
const EARLY_BLOCKS = 12;

/** Starts loading for the first blocks, and holds large ones back. Returns a stop function. */
export function watchParsing(): () => void {
  const all = document.getElementsByTagName('code');
  let finished = 0;
  let early = EARLY_BLOCKS;

  function inspect(): void {
    for (let code; (code = all[finished]); finished++) {
      let outer: Node | null = code;
      while (outer && !outer.nextSibling) outer = outer.parentNode;
      const request = code.matches(BLOCKS) ? requestOf(code) : undefined;
      if (request !== undefined) {
        if (early-- > 0) {
          warmUp(request);
          linkTheme(code);
        }
        // Unlike textContent, this copies no text.
        let length = 0;
        for (const child of code.childNodes) length += (child as Text).length ?? 1;
        if (length > settings.largeLength) (outer ? highlightBlock : hold)(code);
      }
      // Nothing follows it yet, so the parser may still be inside it.
      if (!outer) break;
    }
  }

  const observer = new MutationObserver(inspect);
  observer.observe(document, { subtree: true, childList: true, characterData: true });
  inspect();
  return () => observer.disconnect();
}
