// Follows a live page: blocks that are added, changed or streamed into.
import { findBlocks, type Root } from '../page/find.ts';
import { forgetFailures } from '../worker/client.ts';
import { highlightBlocks } from './all.ts';
import { blocks, highlightBlock } from './blocks.ts';

const WATCHED = ['class', 'data-lang', 'data-line-numbers', 'data-start', 'data-line', 'data-copy'];

/** Whether a change of class can matter to the blocks below an element that is not one's holder. */
const isInherited = ({ target, oldValue }: MutationRecord) =>
  /lang|line-numbers/.test(`${oldValue} ${(target as Element).getAttribute('class')}`);

function blocksTouchedBy(record: MutationRecord): HTMLElement[] {
  const { type, target, addedNodes } = record;
  const element = (target.nodeType === 1 ? target : target.parentElement) as HTMLElement | null;
  const holder = element?.closest<HTMLElement>('pre,code');
  if (holder) return blocks().has(holder) ? [holder] : findBlocks(holder);
  if (type === 'attributes') return isInherited(record) ? findBlocks(element!) : [];
  return [...addedNodes].flatMap((node) =>
    node.nodeType === 1 ? findBlocks(node as Element) : [],
  );
}

export function follow(root: Root, signal: AbortSignal): void {
  // Our own painting is reported too. A block that is up to date then changes nothing.
  function notice(records: MutationRecord[]): void {
    const touched = [...new Set(records.flatMap(blocksTouchedBy))].filter((code) =>
      root.contains(code),
    );
    const fresh = touched.filter((code) => !blocks().has(code));
    for (const code of touched) {
      if (blocks().has(code)) highlightBlock(code, { signal }).catch(() => {});
    }
    if (!fresh.length) return;
    forgetFailures();
    highlightBlocks(fresh, { signal }).catch(() => {});
  }

  if (signal.aborted) return;
  const observer = new MutationObserver(notice);
  signal.addEventListener('abort', () => observer.disconnect());
  observer.observe(root, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: WATCHED,
    attributeOldValue: true,
  });
  highlightBlocks(findBlocks(root), { signal }).catch(() => {});
}
