// Keeps a Block for each element that is highlighted.
import { Block } from '../page/block.ts';
import { isColouredByOthers } from '../page/copies.ts';
import { loadFeatures } from '../page/features/index.ts';
import { labelOf, preOf } from '../page/find.ts';
import { release } from '../page/hold.ts';
import type { BlockResult } from '../page/report.ts';

const KEY = Symbol.for('vermeil/blocks');
const shared = globalThis as { [KEY]?: WeakMap<Element, Block> };

/** Shared with any other copy of Vermeil on the page, so that no block is painted twice. */
export function blocks(): WeakMap<Element, Block> {
  shared[KEY] ??= new WeakMap();
  return shared[KEY];
}

function drop(code: Element): void {
  blocks().get(code)?.clear();
  blocks().delete(code);
}

/** Two blocks cannot paint the same text. */
const overlapsAnother = (code: Element) =>
  [code.parentElement?.closest('code'), ...code.querySelectorAll('code')].some((other) =>
    blocks().has(other!),
  );

export interface Request {
  signal?: AbortSignal;
  /** Whether a block that failed is tried again, though nothing about it has changed. */
  retry?: boolean;
}

/** Rejects only when `signal` aborts. */
export async function highlightBlock(
  code: HTMLElement,
  request: Request = {},
): Promise<BlockResult> {
  const { signal, retry } = request;
  const label = labelOf(code);
  let block = blocks().get(code);
  signal?.throwIfAborted();
  if (label === undefined || (!block && (isColouredByOthers(code) || overlapsAnother(code)))) {
    release(code);
    drop(code);
    return { element: code, language: label ?? '', status: 'skipped', truncated: false };
  }
  // A `pre` that was a block by itself has been given a `code`.
  if (preOf(code) !== code) drop(preOf(code));
  block ??= new Block(code, label, loadFeatures);
  blocks().set(code, block);
  if (retry) block.allowRetry();
  // Another caller may cancel the attempt that this one waits for.
  return (await block.highlight(label, signal)) ?? highlightBlock(code, request);
}
