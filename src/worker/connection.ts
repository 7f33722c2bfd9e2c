// One worker, from the page's side: getting chunks into it, and calling it.
import { fetchesForWorker, loadChunk, urlOf } from '#platform';
import { wrap, type Remote } from 'comlink';
import { customSources, type LexerFactory } from '../languages/names.ts';
import { once } from '../platform/once.ts';
import type { Endpoint, Whereabouts } from './endpoint.ts';
import { Hang, WorkerUnable } from './errors.ts';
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

  async function install(path: string): Promise<unknown> {
    const whereabouts = await locate(path);
    const bases = await watchdog.watch(remote.install(path, whereabouts)).catch((error) => {
      // Nothing has run yet, so it is the download that stalled.
      throw error instanceof Hang ? new WorkerUnable() : error;
    });
    return Promise.all(bases.map(load));
  }

  const load: Server['load'] = once(async (path) => {
    const custom = customSources.get(path);
    if (!custom) return install(path);
    await load('engine');
    return watchdog.watch(remote.define(path, whereaboutsOf(custom)));
  });

  return {
    load,
    call: (name, ...values) => watchdog.watch(Reflect.apply(remote[name], remote, values)),
  };
}
