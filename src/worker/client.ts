// Lexes a text in steps, in the shared worker where there can be one.
import type { Options } from '../engine/grammar.ts';
import { parseRequest } from '../engine/request.ts';
import { customSources, findLanguage, mainPath, type Entry } from '../languages/names.ts';
import { settings } from '../settings.ts';
import { nextTask } from './next-task.ts';
import type { Progress } from './service.ts';
import { spawn, type Connection } from './spawn.ts';

/** Characters in a step: few at first, for early colour, and always few on the main thread. */
const SHORT_STEP = 1 << 13;
const LONG_STEP = 1 << 18;

let shared: Promise<Connection | void> | undefined;
let jobCount = 0;

/** Why lexers failed to load. One attempt serves all the blocks of a call. */
const failures = new Map<string, unknown>();

export const forgetFailures = (): void => failures.clear();

/** Starts the worker, if there can be one, and loads a lexer into it. */
async function prepare(path: string): Promise<Connection | void> {
  if (!settings.worker) return;
  if (failures.has(path)) throw failures.get(path);
  const worker = await (shared ??= spawn(() => (shared = undefined)).catch(() => {}));
  try {
    await worker?.load(path);
    return worker;
  } catch (error) {
    // A site's own lexer may be barred from the worker by CSP, or rely on the page's variables.
    if (customSources.has(path)) return;
    failures.set(path, error);
    throw error;
  }
}

/** Begins to load a language that will be needed. A block that needs it reports any failure. */
export function warmUp(request = ''): void {
  const entry = findLanguage(parseRequest(request)[0]);
  if (entry) prepare(mainPath(entry, settings.debug)).catch(() => {});
}

/** Yields the tokens as they come. `fresh` says that they start from the beginning again. */
export async function* lex(
  text: string,
  entry: Entry,
  options: Options,
): AsyncGenerator<[Progress, fresh: boolean]> {
  const { maxLength, debug } = settings;
  const path = mainPath(entry, debug);
  // A job starts over if its worker is ended, or if it embeds a lexer that no worker can run.
  for (let local = false; ;) {
    const worker: Connection | void = local ? undefined : await prepare(path);
    const service: Connection = worker ?? (await import('./local-service.ts')).localService;
    const job = jobCount++;
    let step: Progress | undefined;
    await service.load(path);
    try {
      do {
        const fresh: boolean = !step;
        const embedded: string | undefined = findLanguage(step?.missing ?? '')?.path;
        if (embedded && worker && (local = !(await prepare(embedded)))) break;
        if (embedded) await service.load(embedded);
        if (!worker) await nextTask();
        const amount = worker && !fresh ? LONG_STEP : SHORT_STEP;
        step = await (fresh
          ? service.advance(job, amount, path, { text, options, maxLength, debug })
          : service.advance(job, amount, embedded));
        if (step) yield [step, fresh];
        if (step?.done) return;
      } while (step);
    } finally {
      if (!step?.done) service.cancel(job);
    }
  }
}
