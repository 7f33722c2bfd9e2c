import {
  Comment,
  Name,
  Str,
  goto,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Rules,
  type Token,
  type WordList,
} from '../../src/engine/vocabulary.ts';
import { nestedComment } from './comments.ts';

export const semicolonComment = rule(/;.*/, Comment.Single);
export const opensBarComment = rule(/#\|/, Comment.Multiline, push('comment'));
export const insideBarComment = nestedComment('comment', /#\|/, /\|#/);

/** Holds at the end of an atom, so that `1+` and `2nd` are not numbers. */
export const atomEnd = /(?![^\s()[\]{}",'`;])/;

/** The rules inside a string, which may span lines. */
export const insideString = (escape: RegExp, token: Token = Str): Rules => [
  rule(/"/, token, pop),
  rule(escape, Str.Escape),
  rule(/[^"\\]+|\\/, token),
];

/** Colours a symbol by its word list, or else as a call at the head of a list. */
export const symbols = (symbol: RegExp, lists: WordList[], fallback: Token): Rules => [
  rule(re`(?<=\()${symbol}`, words(lists, Name.Function)),
  rule(symbol, words(lists, fallback)),
];

/**
 * The states for the one form that `#;` or `#_` comments out, entered by pushing `discarded`.
 * Brackets in its strings, characters and comments do not count.
 */
export function discardedForm(mark: RegExp): Record<string, Rules> {
  const atom = /#?"(?:[^"\\]|\\[^])*"?|(?:[^\s()[\]{}";\\]|\\[^]?)+/;
  const gap = rule(/\s+|;.*/, Comment);
  return {
    discarded: [
      gap,
      rule(mark, Comment, push('discarded')),
      rule(/['`,~@]+|#[\w?@]*(?=[([{])/, Comment),
      rule(/[([{]/, Comment, goto('discardedList')),
      rule(atom, Comment, pop),
      otherwise(pop),
    ],
    discardedList: [
      gap,
      rule(mark, Comment),
      rule(/[([{]/, Comment, push('discardedList')),
      rule(/[)\]}]/, Comment, pop),
      rule(re`(?:[^\s()[\]{}";\\#]|\\[^]?|#(?!;))+|${atom}`, Comment),
    ],
  };
}
