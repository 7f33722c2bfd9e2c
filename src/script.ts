// The classic script: the global `Vermeil`, and what happens without being asked.
import type * as Module from './index.ts';
import { guessLanguage } from './languages/guess-language.ts';
import { listLanguages, registerLanguage } from './languages/names.ts';
import { findBlocks } from './page/find.ts';
import { preload } from './page/language.ts';
import { createLibrary } from './platform/link.ts';
import { inlineWorker, loadChunk, ownScript } from './platform/script.ts';
import { highlightAll, highlightBlocks, highlightElement } from './runtime/all.ts';
import { observe } from './runtime/observe.ts';
import { watchParsing } from './runtime/parsing.ts';
import { configure, settings } from './settings.ts';
import { warn } from './warn.ts';

export { serve } from './worker/endpoint.ts';

type Strings = typeof import('./strings/strings.ts');

let strings: Strings | undefined;
let parts: ReturnType<typeof createLibrary>;

async function loadStrings(): Promise<Strings> {
  strings = await import('./strings/strings.ts');
  return strings;
}

const api: typeof Module = {
  configure,
  guessLanguage,
  highlightAll,
  highlightElement,
  listLanguages,
  observe,
  registerLanguage,
  highlight: async (...call) => (await loadStrings()).highlight(...call),
  tokenize: async (...call) => (await loadStrings()).tokenize(...call),
  loadLanguage: async (language) => (await loadStrings()).loadLanguage(language),
  highlightSync(...call) {
    if (!strings) throw new Error('Vermeil: await loadLanguage() before highlightSync()');
    return strings.highlightSync(...call);
  },
};

function readSettings(data: DOMStringMap): void {
  settings.nonce = ownScript?.nonce ?? '';
  for (const [key, initial] of Object.entries(settings)) {
    const text = data[key];
    if (text === undefined) continue;
    const values: Record<string, unknown> = {
      boolean: text !== 'false',
      number: +text,
      string: text,
    };
    try {
      configure({ [key]: values[typeof initial] });
    } catch {
      warn(`${key}="${text}" on the script tag is ignored: it is not a number`);
    }
  }
}

/** Calls `run` once, as soon as the document has all its blocks. */
function whenParsed(run: () => void): void {
  const isParsing = document.readyState === 'loading';
  const stopWatching = isParsing ? watchParsing() : undefined;
  let hasRun = false;
  const runOnce = () => {
    if (hasRun) return;
    hasRun = true;
    stopWatching?.();
    run();
  };
  const isComplete = () => document.readyState === 'complete';
  // A deferred script runs just before DOMContentLoaded. Any other may have missed it.
  const isEventToCome = isParsing || (ownScript?.defer && !isComplete());
  if (!isEventToCome) queueMicrotask(runOnce);
  document.addEventListener('DOMContentLoaded', runOnce);
  // If loading is stopped, that event never comes, and a block that is held must still be shown.
  document.addEventListener('readystatechange', () => isComplete() && runOnce());
}

/** Rollup turns each `import()` into a call of this. */
export function require(
  [name]: string[],
  resolve: (part: unknown) => void,
  reject: () => void,
): void {
  const path = name.replace(/.*\//, 'parts/');
  parts
    .load(path)
    .then(() => parts.link(path))
    .then(resolve, reject);
}

/** scripts/build/chunk-form.ts calls this with what the script exports to its parts. */
export function start(exports: object, workerSource: string): void {
  const first = (globalThis as { Vermeil?: Partial<typeof api> }).Vermeil;
  const data = ownScript?.dataset ?? {};
  // If the script is included again, as Turbo does on each visit, the first copy does the work.
  if (first?.highlightAll) {
    if ('manual' in data || document.readyState === 'loading') return;
    return void first.highlightAll();
  }
  inlineWorker.source = workerSource;
  parts = createLibrary(loadChunk, { vermeil: exports, require });
  readSettings(data);
  Object.assign(globalThis, { Vermeil: api });
  for (const label of data.preload?.split(' ') ?? []) preload(label);
  if ('manual' in data) return;
  whenParsed(() => {
    void highlightBlocks(findBlocks(document));
    if ('observe' in data) observe();
  });
}
