// From the names that people write to the paths of chunks. Only such a path ever reaches a URL.
import { catalogue } from 'virtual:catalogue';
import type { Lexer } from '../engine/grammar.ts';
import type * as vocabulary from '../engine/vocabulary.ts';

export type Vocabulary = typeof vocabulary;

/** Builds a lexer. It is sent to the worker as source, so it may use nothing but its argument. */
export type LexerFactory = (vocabulary: Vocabulary) => Lexer;

export interface Language {
  name: string;
  aliases: string[];
}

/** A site's own language: a factory, or the URL of a module whose default export is one. */
export type CustomLanguage = { name: string; aliases?: string[] } & (
  { define: LexerFactory; url?: undefined } | { url: string | URL; define?: undefined }
);

export interface Entry extends Language {
  /** The lexer's chunk; for a site's own, something unique to one registration. */
  path: string;
  /** The chunks that its chunk imports, directly or not, so that all can be fetched at once. */
  bases: string[];
}

const pathOf = (name: string): string => `lexers/${name}`;

const entries: Entry[] = catalogue.split(';').map((language) => {
  const [names, ...bases] = language.split('<');
  const [name, ...short] = names.split(' ');
  const aliases = short.map((alias) => alias.replace('=', name));
  return { path: pathOf(name), name, aliases, bases: bases.map(pathOf) };
});

/** The factories and URLs of registered languages, by path. */
export const customSources = new Map<string, LexerFactory | string>();

const byName = new Map<string, Entry>();

/** Takes over any name that is in use, so a site can replace a language. */
function claimNames(entry: Entry): void {
  for (const name of [entry.name, ...entry.aliases]) byName.set(name, entry);
}
[...entries].reverse().forEach(claimNames);

export const findLanguage = (name: string): Entry | undefined => byName.get(name);

/** The chunk that lexes a whole text. A scanner has no rules to trace. */
export const mainPath = ({ path }: Entry, debug?: boolean): string =>
  path === 'lexers/json' && !debug ? 'scanners/json' : path;

export const listLanguages = (): Language[] =>
  entries
    .filter((entry) => findLanguage(entry.name) === entry)
    .map(({ name, aliases }) => ({ name, aliases: [...aliases] }));

export function registerLanguage({ name, aliases = [], define, url }: CustomLanguage): void {
  if (!name || !(url || typeof define === 'function')) {
    throw new TypeError('Vermeil: a language needs a name, and a url or a define function');
  }
  const [lower, ...others] = [name, ...aliases].map((one) => one.toLowerCase());
  const path = pathOf(`#${entries.length}`);
  customSources.set(path, define ?? new URL(url, globalThis.document?.baseURI).href);
  entries.unshift({ path, name: lower, aliases: others, bases: [] });
  claimNames(entries[0]);
}
