import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  Text,
  rule,
  words,
  type Rules,
  type WordList,
} from '../../src/engine/vocabulary.ts';
import { blockComment } from './comments.ts';
import { strayMark } from './curly-syntax.ts';

/** The tokens of Lustre and of Lutin, which takes its lexical rules from it. */
export const synchronousTokens = (reserved: WordList[]): Rules => [
  rule(/\s+/, Text),
  rule(/--.*/, Comment.Single),
  rule(/\(\*[^]*?(?:\*\)|(?![^]))/, Comment.Multiline),
  blockComment,
  rule(/"(?:[^"\\\n]|\\.)*"?/, Str.Double),
  // In the slice `a[1..2]` the dot is not the number's.
  rule(/\d+(?:\.(?!\.)\d*(?:[eE][+-]?\d+)?|[eE][+-]?\d+)/, Num.Float),
  rule(/\d+/, Num.Integer),
  rule(/[A-Za-z_][\w']*/, words([...reserved, [Keyword.Constant, 'true false']], Name)),
  rule(/[-+*/%^=<>|&#~!?@:,.]/, Operator),
  strayMark,
];
