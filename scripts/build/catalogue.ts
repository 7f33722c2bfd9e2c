import type { Meta } from '../../src/engine/grammar.ts';
import { basesOf, importLexer, lexerNames, sourceOf } from '../lexer-sources.ts';

/** The languages to build: all, or for a quick build those that VERMEIL_LEXERS lists. */
export const chosenLexers = (): string[] => process.env.VERMEIL_LEXERS?.split(',') ?? lexerNames();

/** Each language's `meta`. Throws if a name is taken twice or could not be written as a label. */
export async function readFacts(): Promise<Record<string, Meta>> {
  const facts: Record<string, Meta> = {};
  const owners = new Map<string, string>();
  for (const name of chosenLexers()) {
    facts[name] = (await importLexer(name)).meta;
    for (const alias of [name, ...(facts[name].aliases ?? [])]) {
      const owner = owners.get(alias);
      if (owner) throw new Error(`${name} and ${owner} are both called "${alias}"`);
      if (/[\s,:;<=?|"'()[\]{}A-Z]/.test(alias))
        throw new Error(`${name} has the unusable name "${alias}"`);
      owners.set(alias, name);
    }
  }
  return facts;
}

/** The lexers and word lists that a lexer's chunk imports, directly or not. */
function importedChunks(name: string): string[] {
  const bases = basesOf(name);
  const wordLists = [name, ...bases].flatMap((lexer) =>
    [...sourceOf(lexer).matchAll(/from '\.\/data\/([^/']+)\.ts'/g)].map(([, list]) => list),
  );
  return [...new Set([...bases, ...wordLists])];
}

/** The text of `virtual:catalogue`. */
export const packCatalogue = (facts: Record<string, Meta>): string =>
  Object.entries(facts)
    .map(([name, { aliases = [] }]) =>
      [
        [name, ...aliases.map((alias) => alias.replace(name, '='))].join(' '),
        ...importedChunks(name),
      ].join('<'),
    )
    .join(';');
