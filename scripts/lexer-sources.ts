// Lexers straight from lexers/, one at a time, for the build and for checks that need no build.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Lexer, Meta } from '../src/engine/grammar.ts';
import { parseRequest } from '../src/engine/request.ts';
import { Run } from '../src/engine/run.ts';
import type { Trace } from '../src/engine/scanner.ts';
import { toTokenList, type TextToken } from '../src/engine/token-list.ts';
import { tokenClasses } from '../src/engine/tokens.ts';

export interface LexerModule {
  default: Lexer;
  meta: Meta;
}

export const projectPath = (...parts: string[]): string =>
  join(import.meta.dirname, '..', ...parts);

export const lexerNames = (): string[] =>
  readdirSync(projectPath('lexers'))
    .filter((file) => file.endsWith('.ts'))
    .map((file) => file.slice(0, -3))
    .sort();

export const importLexer = (name: string): Promise<LexerModule> =>
  import(pathToFileURL(projectPath('lexers', `${name}.ts`)).href);

export const sourceOf = (name: string): string =>
  readFileSync(projectPath('lexers', `${name}.ts`), 'utf8');

export const sampleOf = (name: string): string =>
  readFileSync(projectPath('lexers/samples', `${name}.txt`), 'utf8');

/** The lexers that a lexer imports, directly or not. */
export const basesOf = (name: string): string[] =>
  [...sourceOf(name).matchAll(/from '\.\/([^/']+)\.ts'/g)].flatMap(([, base]) => [
    base,
    ...basesOf(base),
  ]);

const found = new Map<string, Lexer | null>();
let aliasLists: [name: string, list: string][] | undefined;

/** Reads aliases from the text of the files, since importing them all takes seconds. */
async function load(alias: string): Promise<Lexer | null> {
  let name: string | undefined = alias;
  if (!/^[\w-]+$/.test(alias) || !existsSync(projectPath('lexers', `${alias}.ts`))) {
    aliasLists ??= lexerNames().map((one) => [one, /aliases: \[[^\]]*/.exec(sourceOf(one)) + '']);
    name = aliasLists.find(([, list]) => list.includes(`'${alias}'`))?.[0];
  }
  found.set(alias, name ? (await importLexer(name)).default : null);
  return found.get(alias)!;
}

export async function lex(code: string, language: string, trace?: Trace): Promise<Int32Array> {
  const [name, options] = parseRequest(language);
  const lexer = found.get(name) ?? (await load(name));
  if (!lexer) throw new Error(`there is no lexer "${name}"`);
  const run = new Run(
    { text: code, options, maxLength: Infinity },
    lexer,
    (inner) => found.get(inner),
    trace,
  );
  for (run.advance(); run.missing; run.advance()) await load(run.missing);
  return run.take();
}

export const tokenize = async (code: string, language: string): Promise<TextToken[]> =>
  toTokenList(code, await lex(code, language), tokenClasses);

export const listLanguages = (): { name: string }[] => lexerNames().map((name) => ({ name }));
