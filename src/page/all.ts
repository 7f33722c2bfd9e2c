// The page's two entry points, and the order in which blocks are taken.
import { settings } from '../settings.ts';
import { forgetFailures, warmUp } from '../worker/client.ts';
import { nextTask } from '../worker/next-task.ts';
import { highlightBlock, type BlockResult } from './block.ts';
import { BLOCKS, requestOf } from './find.ts';

export interface ElementOptions {
  /** Stops the work. The promise then rejects with the signal's reason. */
  signal?: AbortSignal;
}

export interface PageOptions extends ElementOptions {
  /** Where to look for blocks. By default, the document. */
  root?: Document | Element | ShadowRoot;
}

/** How many blocks start in one task, and how long they wait at most for the visible ones. */
const BATCH = 20;
const HEAD_START = 250;

function abortable<Value>(work: () => Promise<Value>, signal?: AbortSignal): Promise<Value> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const abort = () => reject(signal!.reason);
    signal?.addEventListener('abort', abort);
    work()
      .then(resolve, reject)
      .then(() => signal?.removeEventListener('abort', abort));
  });
}

export function findBlocks(root: Document | Element | ShadowRoot): HTMLElement[] {
  const all = (root as Element).matches?.(BLOCKS) ? [root] : root.querySelectorAll(BLOCKS);
  return [...all] as HTMLElement[];
}

function isVisible(code: Element): boolean {
  const { top, bottom } = code.getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}

export async function highlightBlocks(
  all: HTMLElement[],
  signal?: AbortSignal,
): Promise<BlockResult[]> {
  const started = new Map<HTMLElement, Promise<BlockResult>>();
  const start = (code: HTMLElement) => {
    const result = started.get(code) ?? highlightBlock(code, signal);
    started.set(code, result);
    return result.catch(() => {});
  };
  // Large blocks leave the layout before anything is measured.
  all.filter((code) => code.textContent.length > settings.largeLength).forEach(start);
  if (all.length > BATCH) {
    warmUp(all.map(requestOf).find(Boolean));
    const visible = all.filter((code) => !started.has(code) && isVisible(code)).map(start);
    await Promise.race([Promise.all(visible), new Promise((go) => setTimeout(go, HEAD_START))]);
  }
  for (const [index, code] of all.entries()) {
    if (index && !(index % BATCH)) await nextTask();
    signal?.throwIfAborted();
    start(code);
  }
  const results = await Promise.all(all.map((code) => started.get(code)!));
  return results.filter((result) => result.status !== 'skipped');
}

/** Highlights every block that is new or has changed, and gives the results of all of them. */
export const highlightAll = ({ root, signal }: PageOptions = {}): Promise<BlockResult[]> =>
  abortable(
    () => (forgetFailures(), highlightBlocks(findBlocks(root ?? document), signal)),
    signal,
  );

/** Highlights one element. A `pre` stands for the `code` in it. */
export const highlightElement = (
  element: Element,
  { signal }: ElementOptions = {},
): Promise<BlockResult> =>
  abortable(() => {
    if (element?.nodeType !== 1) throw new TypeError('Vermeil: highlightElement needs an element');
    forgetFailures();
    const [code = element as HTMLElement] = element.matches('pre') ? findBlocks(element) : [];
    return highlightBlock(code, signal);
  }, signal);
