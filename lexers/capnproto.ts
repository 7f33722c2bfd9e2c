import {
  Keyword,
  Name,
  Operator,
  Str,
  lexer,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { hashComment } from './common/comments.ts';
import { declaredName, lineString, numbers, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';
import { capitalised, dottedName } from './common/idl-syntax.ts';

export const meta: Meta = {
  title: "Cap'n Proto",
  aliases: ['capnp'],
  filenames: ['*.capnp'],
  signature: /^@0x[\da-f]{16};/m,
};

const keywords: WordList[] = [
  [Keyword, 'enum interface struct', push('typeName')],
  [Keyword, 'annotation const extends group stream union'],
  [Keyword.Namespace, 'embed import using'],
  [Keyword.Constant, 'true false void inf nan'],
];

export default lexer({
  states: {
    root: [
      whiteSpace,
      hashComment,
      rule(/"/, Str, push('string')),
      rule(/0x"[\da-f\s]*"?/i, Str.Other),
      rule(/`.*/, Str.Backtick),
      rule(re`@(?:0x[\da-fA-F]+|\d+!?)|\$${dottedName}`, Name.Decorator),
      numbers({ binary: false, octal: '0' }),
      rule(capitalised, Name.Class),
      // No word is reserved: an ordinal makes it a method or a field.
      rule(re`${identifier}(?= *@\d+ *[([])`, Name.Function),
      rule(re`${identifier}(?= *@\d+ *[:;$]| *=)`, Name),
      rule(identifier, words(keywords, Name)),
      rule(/->|[-=*]/, Operator),
      strayMark,
    ],
    typeName: declaredName(Name.Class),
    string: lineString('"'),
  },
});
