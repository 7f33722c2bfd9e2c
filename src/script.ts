// The classic script: the global `Vermeil`, and what happens without being asked.
import type * as Module from './index.ts';
import { guessLanguage } from './languages/guess-language.ts';
import { listLanguages, registerLanguage } from './languages/names.ts';
import { findBlocks, highlightAll, highlightBlocks, highlightElement } from './page/all.ts';
import { observe } from './page/observe.ts';
import { watchParsing } from './page/parsing.ts';
import { once, type Exports } from './platform/chunk.ts';
import { loadChunk, ownScript } from './platform/script.ts';
import { configure, settings } from './settings.ts';
import { warn } from './warn.ts';
import { warmUp } from './worker/client.ts';

type Strings = typeof import('./strings/strings.ts');
type Require = (paths: string[], resolve: (module: Exports) => void, reject: () => void) => void;

let strings: Strings | undefined;
const loadStrings = async () => (strings = await import('./strings/strings.ts'));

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

function start(): void {
  const data = ownScript?.dataset ?? {};
  settings.nonce = ownScript?.nonce ?? '';
  for (const [key, initial] of Object.entries(settings)) {
    const text = data[key];
    if (text === undefined) continue;
    const type = typeof initial;
    try {
      configure({
        [key]: type === 'boolean' ? text !== 'false' : type === 'number' ? +text : text,
      });
    } catch {
      warn(`${key}="${text}" on the script tag is ignored: it is not a number`);
    }
  }
  Object.assign(globalThis, { Vermeil: api });
  data.preload?.split(' ').forEach((language) => warmUp(language));
  if ('manual' in data) return;

  const parsing = document.readyState === 'loading';
  const stopWatching = parsing ? watchParsing() : undefined;
  let started = false;
  const run = () => {
    if (started) return;
    started = true;
    stopWatching?.();
    highlightBlocks(findBlocks(document));
    if ('observe' in data) observe();
  };
  if (document.readyState === 'complete' || !(parsing || ownScript?.defer)) queueMicrotask(run);
  document.addEventListener('DOMContentLoaded', run);
  // If loading is stopped, that event never comes, and a block that is held must still be shown.
  document.addEventListener('readystatechange', () => document.readyState === 'complete' && run());
}

/**
 * Rollup splits this script into AMD modules, and scripts/build/classic.ts calls this with what
 * the entry exports to the others. It returns the `require` that they load each other with.
 */
export function link(entry: Exports): Require {
  const load = once(async (path): Promise<Exports> => {
    if (path.endsWith('/vermeil')) return entry;
    const [dependencies, factory] = await loadChunk(`parts/${path.split('/').pop()}`);
    const exports = {};
    const modules = dependencies.map((name) =>
      name === 'exports'
        ? exports
        : name === 'require'
          ? require
          : load(`./${name.split('/').pop()}`),
    );
    factory(...((await Promise.all(modules)) as never[]));
    return exports;
  });
  const require: Require = ([path], resolve, reject) => void load(path).then(resolve, reject);
  start();
  return require;
}
