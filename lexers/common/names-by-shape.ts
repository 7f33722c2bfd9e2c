// Most languages tell a type from other names only by convention, which these patterns follow.
import {
  Name,
  re,
  rule,
  words,
  type Rules,
  type Token,
  type WordList,
} from '../../src/engine/vocabulary.ts';
import { identifier, wide } from './identifiers.ts';

/** A capitalised name that has a small letter, or a type parameter such as `T` or `T2`. */
export const typeName = re`[A-Z](?:[A-Z\d_]*[a-z][\w$${wide}]*|\d?(?![\w$${wide}]))`;

/** The rules for names: the words of `lists`, then types, calls and the rest. */
export const namesByShape = (lists: WordList[], name = identifier, plain: Token = Name): Rules => [
  rule(typeName, words(lists, Name.Class)),
  rule(re`${name}(?=\()`, words(lists, Name.Function)),
  rule(name, words(lists, plain)),
];
