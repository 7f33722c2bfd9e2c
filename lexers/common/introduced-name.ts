import {
  Text,
  otherwise,
  pop,
  rule,
  type Action,
  type Rules,
} from '../../src/engine/vocabulary.ts';

/** The rules of a state that colours the name after a keyword, if one follows on the line. */
export const introducedName = (name: RegExp, action: Action): Rules => [
  rule(/[ \t]+/, Text),
  rule(name, action, pop),
  otherwise(pop),
];
