// The public function. Few pages call it, so the work is in follow.ts, which loads on demand.
import { withDeadline } from '../platform/deadline.ts';
import { warn } from '../warn.ts';
import type { PageOptions } from './all.ts';

/** Highlights the blocks below `root`, now and as they come and change. Returns a stop function. */
export function observe({ root = document, signal }: PageOptions = {}): () => void {
  const controller = new AbortController();
  const stop = () => controller.abort();
  if (signal?.aborted) stop();
  signal?.addEventListener('abort', stop);
  const following = import('./follow.ts').then(({ follow }) => follow(root, controller.signal));
  withDeadline(following, 'follow.js').catch((error) => warn(`cannot observe: ${error.message}`));
  return stop;
}
