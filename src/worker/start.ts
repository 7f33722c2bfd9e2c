// Starts the worker, and waits until it is ready for calls.
import { planWorker } from '#platform';
import { BUILD } from 'virtual:build';
import { pastCaches } from '../platform/chunk.ts';
import { withDeadline } from '../platform/deadline.ts';
import { trusted } from '../platform/script-url.ts';
import type { WorkerPlan } from '../platform/worker-plan.ts';
import { warn } from '../warn.ts';

/** The worker's first message is the id of its build. Gives nothing if that is not ours. */
async function startAt(url: string, options?: WorkerOptions): Promise<Worker | undefined> {
  const worker = new Worker(trusted(url), options);
  const greeting = new Promise<MessageEvent>((resolve, reject) => {
    worker.onmessage = resolve;
    worker.onerror = (event) => {
      // Otherwise the page would get it as an uncaught error of its own.
      event.preventDefault();
      reject(event);
    };
  });
  const reply = await withDeadline(greeting, url).catch((error) => {
    worker.terminate();
    throw error;
  });
  if (reply.data === BUILD) return worker;
  worker.terminate();
}

/** Gives nothing if no worker can start. */
export async function startWorker(): Promise<[Worker, WorkerPlan] | undefined> {
  for (const plan of planWorker()) {
    const { url, options } = plan;
    try {
      const worker = (await startAt(url, options)) ?? (await startAt(pastCaches(url), options));
      if (worker) return [worker, plan];
      warn(`${url} is from another build than the script`);
    } catch {
      // The next plan, or else the main thread, takes over.
    }
  }
}
