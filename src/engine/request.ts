import type { Options } from './grammar.ts';

/** Splits a language as people write it, such as `PHP?start_inline=0`, into name and options. */
export function parseRequest(request: string): [name: string, options: Options] {
  const [, name, query] = /([^?]*)\??(.*)/s.exec(request)!;
  const options = Object.fromEntries(new URLSearchParams(query));
  const lower = name.trim().toLowerCase();
  return /^diff-./.test(lower) ? ['diff', { lang: lower.slice(5), ...options }] : [lower, options];
}
