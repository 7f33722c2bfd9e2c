import type { Options } from './grammar.ts';

/** Splits a language as people write it, such as `PHP?start_inline=0`, into name and options. */
export function parseRequest(request: string): [name: string, options: Options] {
  const mark = request.indexOf('?');
  const options = mark < 0 ? {} : Object.fromEntries(new URLSearchParams(request.slice(mark + 1)));
  const lower = (mark < 0 ? request : request.slice(0, mark)).trim().toLowerCase();
  return /^diff-./.test(lower) ? ['diff', { lang: lower.slice(5), ...options }] : [lower, options];
}
