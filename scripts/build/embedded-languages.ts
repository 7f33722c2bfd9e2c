// Which other languages a lexer may hand text to, read from its source.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { projectPath } from '../lexer-sources.ts';

export interface Embeds {
  /** Words that may be the names of those languages. One too many costs a small file. */
  candidates: string[];
  /** Whether the text that is lexed can name a language. */
  readsText: boolean;
}

const NAMED_CALL = /\bembed\(\s*'([\w+#-]+)/g;
const COMPUTED_CALL = /\bembed\(\s*[^\s']/;
const CALL_THAT_MAY_READ_TEXT = /\bembed\(\s*(?![\s']|\(context\) => context\.options\.\w+[,)])/;
const QUOTED_WORD = /['`]([\w+#-]+)(?=['?])/g;

/** A file of lexers/, and all there that it imports. */
function filesFrom(file: string, seen = new Set<string>()): Set<string> {
  if (seen.has(file) || !file.startsWith(projectPath('lexers'))) return seen;
  seen.add(file);
  for (const [, path] of readFileSync(file, 'utf8').matchAll(/ from '(\.[^']+)'/g)) {
    filesFrom(resolve(dirname(file), path), seen);
  }
  return seen;
}

const withoutMeta = (source: string): string => source.replace(/^export const meta\b[^]*?;$/m, '');

export function embedsOf(name: string): Embeds {
  const files = [...filesFrom(projectPath('lexers', `${name}.ts`))];
  const source = files.map((file) => withoutMeta(readFileSync(file, 'utf8'))).join('\n');
  const words = source.matchAll(COMPUTED_CALL.test(source) ? QUOTED_WORD : NAMED_CALL);
  return {
    candidates: [...words].map(([, word]) => word),
    readsText: CALL_THAT_MAY_READ_TEXT.test(source),
  };
}
