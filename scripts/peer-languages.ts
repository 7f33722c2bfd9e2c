// The languages of the installed Prism, highlight.js and Shiki, and which of them are here too.
import hljs from 'highlight.js';
import prism from 'prismjs/components.json' with { type: 'json' };
import { bundledLanguagesInfo } from 'shiki/langs';
import type { Meta } from '../src/engine/grammar.ts';

export interface PeerLanguage {
  title: string;
  /** Its main name, then its aliases, in lower case. */
  names: string[];
}

interface PrismLanguage {
  title?: string;
  alias?: string | string[];
}

const language = (title = '', ...names: string[]): PeerLanguage => ({
  title,
  names: names.map((name) => name.toLowerCase()),
});

export const peers: Record<string, PeerLanguage[]> = {
  Prism: Object.entries(prism.languages as Record<string, PrismLanguage>)
    .filter(([name]) => name !== 'meta')
    .map(([name, { title, alias = [] }]) => language(title, name, ...[alias].flat())),
  'highlight.js': hljs.listLanguages().map((name) => {
    const { name: title, aliases = [] } = hljs.getLanguage(name)!;
    return language(title, name, ...aliases);
  }),
  Shiki: bundledLanguagesInfo.map(({ id, name, aliases = [] }) => language(name, id, ...aliases)),
};

/** The main names of languages that only share a name with one here. */
const NAMESAKES = ['cos', 'mercury'];

export const namesOf = (facts: Record<string, Meta>): Set<string> =>
  new Set(Object.entries(facts).flatMap(([name, { aliases = [] }]) => [name, ...aliases]));

/** Those of a peer's languages that have a name or their title in common with one here. */
export function covered(languages: PeerLanguage[], facts: Record<string, Meta>): PeerLanguage[] {
  const ours = namesOf(facts);
  const titles = new Set(Object.values(facts).map(({ title }) => title.toLowerCase()));
  return languages
    .filter(({ names }) => !NAMESAKES.includes(names[0]))
    .filter(
      ({ title, names }) => titles.has(title.toLowerCase()) || names.some((name) => ours.has(name)),
    );
}
