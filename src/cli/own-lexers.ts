// `--require`: lexers of the user's own.
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  customSources,
  findLanguage,
  registerLanguage,
  type LexerFactory,
} from '../languages/names.ts';

interface LexerModule {
  default?: unknown;
  name?: string;
  aliases?: string[];
}

/** A file, or else a package that the current folder can see. */
function locate(request: string): string {
  if (statSync(request, { throwIfNoEntry: false })?.isFile()) return resolve(request);
  try {
    return createRequire(resolve('index.js')).resolve(request);
  } catch (error) {
    throw new Error('no such file or package', { cause: error });
  }
}

/** The module's default export builds a lexer, or else the module registers its own. */
async function loadModule(request: string): Promise<void> {
  const registered = customSources.size;
  const module: LexerModule = await import(pathToFileURL(locate(request)).href);
  if (typeof module.default === 'function') {
    const { name = basename(request).replace(/\.[cm]?[jt]s$/, ''), aliases } = module;
    registerLanguage({ name, aliases, define: module.default as LexerFactory });
  } else if (customSources.size === registered) {
    throw new Error('its default export must be a function that returns a lexer');
  }
}

export async function requireLexers(requests: string[]): Promise<void> {
  for (const request of requests) {
    await loadModule(request).catch((error: unknown) => {
      const message = error instanceof Error ? error.message : `${error}`;
      throw new Error(`${request}: ${message}`, { cause: error });
    });
  }
}

export const isOwnLexer = (name: string): boolean =>
  customSources.has(findLanguage(name)?.path ?? '');
