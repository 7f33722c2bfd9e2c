import type { Meta } from '../../src/engine/grammar.ts';
import { importLexer, lexerNames } from '../lexer-sources.ts';

/** The languages to build: all, or for a quick build those that VERMEIL_LEXERS lists. */
export const chosenLexers = (): string[] => process.env.VERMEIL_LEXERS?.split(',') ?? lexerNames();

/** Each language's `meta`. Throws if a name is taken twice or could not be written in a class. */
export async function readFacts(): Promise<Record<string, Meta>> {
  const facts: Record<string, Meta> = {};
  const owners = new Map<string, string>();
  for (const name of chosenLexers()) {
    facts[name] = (await importLexer(name)).meta;
    for (const alias of [name, ...(facts[name].aliases ?? [])]) {
      const owner = owners.get(alias);
      if (owner) throw new Error(`${name} and ${owner} are both called "${alias}"`);
      if (/[\s;?A-Z]/.test(alias)) throw new Error(`${name} has the unusable name "${alias}"`);
      owners.set(alias, name);
    }
  }
  return facts;
}
