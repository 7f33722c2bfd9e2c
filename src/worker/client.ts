// Lexes and guesses for the page: in the shared worker where it can, or else on the main thread.
import type { Task } from '../engine/job.ts';
import { customSources, findLanguage, mainPath, type Entry } from '../languages/names.ts';
import { withDeadline } from '../platform/deadline.ts';
import { settings } from '../settings.ts';
import { connect } from './connection.ts';
import { Hang, WorkerEnded, WorkerUnable } from './errors.ts';
import type { Progress, Server } from './service.ts';

/** Characters in a step: few at first, for early colour, and always few on the main thread. */
const SHORT_STEP = 1 << 13;
const LONG_STEP = 1 << 18;

let worker: Server | undefined;
let jobCount = 0;

/** Each server's loads, failed ones too: one try serves all the blocks of a call. */
let loads = new WeakMap<Server, Map<string, Promise<unknown>>>();

/** What has hung, and is not tried again. With no text, it was the lexer's own `define`. */
const hangs: { path: string; text?: string; error: Hang }[] = [];

/** Lets files that failed to load be tried again. */
export function forgetFailures(): void {
  loads = new WeakMap();
}

async function unlessItHung<Value>(
  path: string,
  text: string | undefined,
  work: () => Promise<Value>,
): Promise<Value> {
  const earlier = hangs.find((hang) => hang.path === path && hang.text === text);
  if (earlier) throw earlier.error;
  try {
    return await work();
  } catch (error) {
    if (error instanceof Hang) hangs.push({ path, text, error });
    throw error;
  }
}

function load(server: Server, path: string): Promise<unknown> {
  const tried = loads.get(server) ?? new Map<string, Promise<unknown>>();
  const attempt = () => server.load(path);
  // What hangs at an address may be the download, which can work another time.
  const isDefine = typeof customSources.get(path) === 'function';
  const loading =
    tried.get(path) ?? (isDefine ? unlessItHung(path, undefined, attempt) : attempt());
  loads.set(server, tried.set(path, loading));
  return loading;
}

const isLexer = (path: string) => path.startsWith('lexers/');

/** Asks for all that a lexer needs at once, rather than as each file names the next. */
const loadLexer = (server: Server, path: string, { bases }: Entry) =>
  Promise.all(
    (isLexer(path) ? ['engine', ...bases, path] : [path]).map((one) => load(server, one)),
  );

/** Does `work` in the worker, again if that is ended meanwhile, and as a last resort on the page. */
async function onServer<Value>(work: (server: Server) => Promise<Value>): Promise<Value> {
  while (settings.worker) {
    worker ??= connect(() => {
      worker = undefined;
    });
    try {
      return await work(worker);
    } catch (error) {
      if (error instanceof WorkerUnable) break;
      if (!(error instanceof WorkerEnded)) throw error;
    }
  }
  const { localServer } = await withDeadline(import('./local-service.ts'), 'local-service.js');
  return work(localServer);
}

/** Begins to load a language that will be needed. A block that needs it reports any failure. */
export function warmUp(entry?: Entry): void {
  if (!entry) return;
  const path = mainPath(entry, settings.debug);
  onServer((server) => loadLexer(server, path, entry)).catch(() => {});
}

export const guess = (code: string): Promise<string | undefined> =>
  onServer(async (server) => {
    await load(server, 'guesser');
    return server.call('guess', code);
  });

/**
 * Gives `receive` the tokens as they come. `isFirst` says that they are the text's first, as they
 * are again if the job has to start over. If `receive` throws, the job is cancelled.
 */
export function lex(
  entry: Entry,
  task: Task,
  receive: (progress: Progress, isFirst: boolean) => void,
): Promise<void> {
  const path = mainPath(entry, task.debug);

  async function run(server: Server): Promise<void> {
    const job = jobCount++;
    const amount = server === worker ? LONG_STEP : SHORT_STEP;
    let progress = await server.call('begin', job, SHORT_STEP, path, task);
    try {
      receive(progress, true);
      while (!progress.done) {
        const embedded = findLanguage(progress.missing ?? '');
        if (embedded) await loadLexer(server, embedded.path, embedded);
        progress = await server.call('advance', job, amount, embedded?.path);
        receive(progress, false);
      }
    } finally {
      if (!progress.done) server.call('cancel', job).catch(() => {});
    }
  }

  return onServer(async (server) => {
    await loadLexer(server, path, entry);
    return unlessItHung(path, task.text, () => run(server));
  });
}
