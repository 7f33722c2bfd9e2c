// One worker, from the page's side: getting chunks into it, and calling it.
import { fetchesForWorker, loadChunk, urlOf } from '#platform';
import { wrap, type Remote } from 'comlink';
import { customSources, type LexerFactory } from '../languages/names.ts';
import { withDeadline } from '../platform/deadline.ts';
import { once } from '../platform/once.ts';
import type { Endpoint, Whereabouts } from './endpoint.ts';
import { WorkerEnded, WorkerUnable } from './errors.ts';
import type { Server } from './service.ts';
import { startWorker } from './start.ts';
import { Watchdog } from './watchdog.ts';

/** A method's source, `define(v) {…}`, is not an expression as it stands. */
const whereaboutsOf = (custom: LexerFactory | string): Whereabouts =>
  typeof custom === 'string'
    ? { url: custom }
    : { source: `${custom}`.replace(/^[\w$]+(?=\s*\()/, 'function') };

/** `onEnd` is called if the watchdog ends the worker. */
export function connect(onEnd: () => void): Server {
  let takesSource = fetchesForWorker;
  let isFree: boolean | undefined;
  let remote: Remote<Endpoint>;
  let watchdog: Watchdog;

  const starting = startWorker().then((started) => {
    if (!started) return;
    const [worker, plan] = started;
    takesSource = !!plan.takesSource;
    isFree = plan.isFree;
    remote = wrap(worker);
    watchdog = new Watchdog(() => {
      worker.terminate();
      onEnd();
    });
  });

  async function locate(path: string): Promise<Whereabouts> {
    const chunk = takesSource && (await loadChunk(path));
    await starting;
    if (!watchdog) throw new WorkerUnable();
    if (!chunk || !takesSource) return { url: urlOf(`${path}.js`) };
    return { source: `[${JSON.stringify(chunk[0])},${chunk[1]}]`, isFree };
  }

  /** The watchdog misses a download that stalls while other calls are being answered. */
  function awaitFile<Value>(reply: Promise<Value>, where: Whereabouts): Promise<Value> {
    const watched = watchdog.watch(reply);
    return 'url' in where ? withDeadline(watched, where.url) : watched;
  }

  async function install(path: string): Promise<unknown> {
    const where = await locate(path);
    const bases = await awaitFile(remote.install(path, where), where).catch((error) => {
      // Nothing has run yet, so even a hang is a download that stalled.
      throw error instanceof WorkerEnded ? error : new WorkerUnable();
    });
    return Promise.all(bases.map(load));
  }

  const load: Server['load'] = once(async (path) => {
    const custom = customSources.get(path);
    if (!custom) return install(path);
    await load('engine');
    const where = whereaboutsOf(custom);
    return awaitFile(remote.define(path, where), where);
  });

  return {
    load,
    call: (name, ...values) => watchdog.watch(Reflect.apply(remote[name], remote, values)),
  };
}
