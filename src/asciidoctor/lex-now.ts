// Asciidoctor.js 2.2 and 3 cannot wait for a promise, so build mode loads lexers with require().
import type { Lexer } from '../engine/grammar.ts';
import type { TokenPairs } from '../engine/job.ts';
import { readLabel } from '../languages/label.ts';
import { isLoaded, link as linkLoaded } from '../languages/local-library.ts';
import { customSources, findLanguage } from '../languages/names.ts';
import { customChunk, registered } from '../platform/chunk.ts';
import { createLinker, startJob } from '../platform/link.ts';
import { settings } from '../settings.ts';
import { distPath } from './dist-path.ts';
import { builtins, inNode } from './node-builtins.ts';

const link = createLinker((path) => {
  const custom = customSources.get(path);
  if (isLoaded(path)) return [['exports'], (exports) => Object.assign(exports, linkLoaded(path))];
  if (typeof custom === 'string') throw new Error(`await loadLanguage() for ${custom} first`);
  if (custom) return customChunk(custom);
  if (!inNode()) throw new Error('its lexer is not loaded; await loadLanguages(document) first');
  builtins().module.createRequire(import.meta.url)(distPath(`${path}.js`));
  return registered(path);
});

function find(name: string): Lexer | null {
  const entry = findLanguage(name);
  return entry ? (link(entry.path).default as Lexer) : null;
}

export function lexNow(text: string, request: string): [TokenPairs, classes: readonly string[]] {
  const { entry, options } = readLabel(request);
  if (!entry) throw new Error('the language is unknown');
  const job = startJob(link, entry.path, { text, options, maxLength: settings.maxLength }, find);
  job.advance();
  return [job.take(), job.classes];
}
