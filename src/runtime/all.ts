// The page's two entry points, and the order in which blocks are taken.
import { findBlocks, labelOf, type Root } from '../page/find.ts';
import { preload } from '../page/language.ts';
import type { BlockResult } from '../page/report.ts';
import { nextTask } from '../platform/next-task.ts';
import { settings } from '../settings.ts';
import { forgetFailures } from '../worker/client.ts';
import { highlightBlock, type Request } from './blocks.ts';

export interface ElementOptions {
  /** Stops the work. The promise then rejects with the signal's reason. */
  signal?: AbortSignal;
}

export interface PageOptions extends ElementOptions {
  /** Where to look for blocks. By default, the document. */
  root?: Root;
}

/** How many blocks start in one task, and how long they wait at most for the visible ones. */
const BATCH = 20;
const HEAD_START = 250;
/** The browser lays out the whole page after each batch, so a long page gets larger ones. */
const MOST_BATCHES = 40;

/** Runs a caller's request, and rejects as soon as its signal aborts. */
function withAbort<Value>(
  work: (request: Request) => Promise<Value>,
  signal?: AbortSignal,
): Promise<Value> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const abort = () => reject(signal!.reason);
    signal?.addEventListener('abort', abort);
    forgetFailures();
    work({ signal, retry: true })
      .then(resolve, reject)
      .then(() => signal?.removeEventListener('abort', abort));
  });
}

function isVisible(code: Element): boolean {
  const { top, bottom } = code.getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}

export async function highlightBlocks(
  all: HTMLElement[],
  request: Request = {},
): Promise<BlockResult[]> {
  const started = new Map<HTMLElement, Promise<BlockResult>>();
  const start = (code: HTMLElement) => {
    const result = started.get(code) ?? highlightBlock(code, request);
    started.set(code, result);
    return result.catch(() => {});
  };
  // Large blocks leave the layout before anything is measured.
  all.filter((code) => code.textContent.length > settings.largeLength).forEach(start);
  if (all.length > BATCH) {
    preload(labelOf(all[0]));
    const visible = all.filter((code) => !started.has(code) && isVisible(code)).map(start);
    await Promise.race([Promise.all(visible), new Promise((go) => setTimeout(go, HEAD_START))]);
  }
  const batch = Math.max(BATCH, Math.ceil(all.length / MOST_BATCHES));
  for (const [index, code] of all.entries()) {
    if (index && index % batch === 0) await nextTask();
    request.signal?.throwIfAborted();
    void start(code);
  }
  const results = await Promise.all(all.map((code) => started.get(code)!));
  return results.filter((result) => result.status !== 'skipped');
}

/** Highlights every block that is new or has changed, and gives the results of all of them. */
export const highlightAll = ({ root, signal }: PageOptions = {}): Promise<BlockResult[]> =>
  withAbort((request) => highlightBlocks(findBlocks(root ?? document), request), signal);

/** Highlights one element. A `pre` stands for the `code` in it. */
export const highlightElement = (
  element: Element,
  { signal }: ElementOptions = {},
): Promise<BlockResult> =>
  withAbort((request) => {
    if (element?.nodeType !== 1) throw new TypeError('Vermeil: highlightElement needs an element');
    const [code = element as HTMLElement] = element.matches('pre') ? findBlocks(element) : [];
    return highlightBlock(code, request);
  }, signal);
