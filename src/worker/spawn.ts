// Starts the worker in whichever way the page's origin allows, and watches that it keeps answering.
import { handsOverSource, loadChunk, urlOf, workerSource } from '#platform';
import { wrap } from 'comlink';
import { customSources } from '../languages/names.ts';
import { once } from '../platform/chunk.ts';
import { blobUrl, trusted } from '../platform/script-url.ts';
import { settings } from '../settings.ts';
import type { Endpoint } from './endpoint.ts';
import type { Progress, Service } from './service.ts';

/** If the worker is ended because of another job, calls resolve with nothing. */
export interface Connection {
  load(path: string): Promise<unknown>;
  advance(...call: Parameters<Service['advance']>): Promise<Progress | undefined> | Progress;
  cancel(job: number): unknown;
}

/** A busy page delays replies and timers alike, so one late timer proves nothing. */
const TICKS = 4;

export async function spawn(onEnd: () => void): Promise<Connection> {
  const url = urlOf('worker.js');
  const direct = /^http/.test(url) && url.startsWith(`${origin}/`);
  const worker = new Worker(direct ? trusted(url) : blobUrl(await workerSource()));
  await new Promise((resolve, reject) => {
    worker.onmessage = resolve;
    worker.onerror = reject;
  });
  const remote = wrap<Endpoint>(worker);

  /** Calls that await a reply. The worker answers in order, so the first is the one at work. */
  const waiting: [resolve: (nothing?: undefined) => void, reject: (error: Error) => void][] = [];
  let timer: ReturnType<typeof setTimeout>;
  let ended = false;
  let end: (nothing?: undefined) => void;
  const ending = new Promise<undefined>((resolve) => (end = resolve));

  function watch(ticks: number): void {
    clearTimeout(timer);
    if (!waiting.length) return;
    if (ticks) timer = setTimeout(watch, Math.min(settings.timeout / TICKS, 1e9), ticks - 1);
    else {
      ended = true;
      worker.terminate();
      onEnd();
      end();
      waiting.shift()![1](new Error(`the lexer made no progress for ${settings.timeout} ms`));
      for (const [resolve] of waiting) resolve();
    }
  }

  async function install(path: string): Promise<unknown> {
    const custom = customSources.get(path);
    // Asked for at once, rather than when the lexer turns out to need it.
    const engine = path.startsWith('lexers/') && load('engine');
    let url: string | undefined;
    let source: string | Promise<string> | undefined;
    if (custom) {
      await engine;
      if (typeof custom === 'string') url = custom;
      // A method's source, `define(v) {…}`, is not an expression as it stands.
      else source = `${custom}`.replace(/^[\w$]+(?=\s*\()/, 'function');
    } else if (direct || !handsOverSource) url = urlOf(`${path}.js`);
    else
      source = loadChunk(path).then(([needs, factory]) => `[${JSON.stringify(needs)},${factory}]`);
    const own = async () => remote.install(path, url, await source, !!custom);
    return Promise.all([engine, own().then((paths) => Promise.all(paths.map(load)))]);
  }
  const load = once((path): Promise<unknown> => Promise.race([install(path), ending]));

  return {
    load,
    advance: (...call) =>
      new Promise((resolve, reject) => {
        if (ended) return resolve(undefined);
        if (waiting.push([resolve, reject]) === 1) watch(TICKS);
        remote
          .advance(...call)
          .then(resolve, reject)
          .then(() => {
            waiting.shift();
            watch(TICKS);
          });
      }),
    cancel: (job) => remote.cancel(job),
  };
}
