// Everything a lexer is written with. docs/writing-lexers.md is the guide.
import type {
  Action,
  Context,
  Embed,
  EmbedOptions,
  Include,
  Lexer,
  Rule,
  Transition,
  WordList,
  Words,
} from './grammar.ts';
import { Text, type Token } from './tokens.ts';

export type * from './grammar.ts';
export type { Token };
export {
  Ansi,
  Comment,
  Err,
  Generic,
  Keyword,
  Literal,
  Name,
  Num,
  Operator,
  Other,
  Punctuation,
  Str,
  Text,
  Variable,
} from './tokens.ts';

export const lexer = (definition: Lexer): Lexer => definition;

/** A lexer with the states of `base`, less those that `changes` names again. */
export const derive = (base: Lexer, changes: Partial<Lexer>): Lexer => ({
  ...base,
  ...changes,
  options: { ...base.options, ...changes.options },
  states: { ...base.states, ...changes.states },
});

export const rule = (pattern: RegExp, action: Action, next?: Transition): Rule => ({
  pattern,
  action,
  next,
});

/** Changes state, consuming nothing, when no earlier rule matches. */
export const otherwise = (next: Transition): Rule => rule(/(?:)/, Text, next);

/** The rules of another state, looked up in the final lexer so that overrides apply. */
export const include = (state: string): Include => ({ include: state });

/** Pops `count` states, then pushes `states`. */
export const leave = (count: number, ...states: string[]): Transition => ({
  pop: count,
  push: states,
});
export const pop = leave(1);
/** Pushes states; the last one becomes current. */
export const push = (...states: string[]): Transition => leave(0, ...states);
/** Replaces the current state. */
export const goto = (...states: string[]): Transition => leave(1, ...states);

/** Looks the match up. The first list with the word wins; without a fallback, a miss is no match. */
export const words = (lists: readonly WordList[], fallback?: Token): Words => ({ lists, fallback });

export const anyCaseWords = (lists: readonly WordList[], fallback?: Token): Words => ({
  lists,
  fallback,
  anyCase: true,
});

/** Hands the text to another language, named as on a page: `css`, `php?start_inline=1`. */
export const embed = (language: Embed['language'], options?: EmbedOptions): Embed => ({
  ...options,
  language,
});

/** Builds a pattern from parts. A flag of any part applies to the whole. */
export function re(template: TemplateStringsArray, ...parts: (RegExp | string)[]): RegExp {
  const sources = parts.map((part) => (typeof part === 'string' ? part : `(?:${part.source})`));
  const flags = parts.map((part) => (typeof part === 'string' ? '' : part.flags)).join('');
  return new RegExp(String.raw(template, ...sources), [...new Set(flags)].join(''));
}

/** Data for callbacks, made afresh for each run: `const memory = perRun(() => ({ depth: 0 }))`. */
export function perRun<Data extends object>(create: () => Data): (context: Context) => Data {
  return function dataOf(context) {
    // A WeakMap of contexts would slow the garbage collector, as each run adds to it.
    context.runData ??= new Map();
    const { runData } = context;
    return (runData.get(dataOf) ?? runData.set(dataOf, create()).get(dataOf)) as Data;
  };
}
