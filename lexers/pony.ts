import {
  Comment,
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
import { nestedComment, slashComment } from './common/comments.ts';
import {
  charLiteral,
  declaredName,
  longString,
  numbers,
  strayMark,
  whiteSpace,
} from './common/curly-syntax.ts';
import { identifier, wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Pony',
  aliases: ['ponylang'],
  filenames: ['*.pony'],
  mimetypes: ['text/x-pony'],
};

const keywords: WordList[] = [
  [Keyword, 'be fun new', push('methodName')],
  [
    Keyword,
    `actor addressof break class compile_error compile_intrinsic continue digestof do else elseif
    embed end error for if ifdef iftype in interface let match object primitive recover repeat
    return struct then this trait try type until use var where while with __loc`,
  ],
  [Operator.Word, 'and as consume is isnt not or xor'],
  [Keyword.Declaration, 'box iso ref tag trn val'],
  [Keyword.Constant, 'true false'],
];

// Primes end a name, as in `count'`.
const name = re`${identifier}'*`;

export default lexer({
  states: {
    root: [
      whiteSpace,
      slashComment,
      rule(/\/\*/, Comment.Multiline, push('comment')),
      rule(/"""[^]*?(?:"{3,}|(?![^]))/, Str.Doc),
      rule(/"/, Str, push('string')),
      rule(charLiteral, Str.Char),
      numbers({ octal: false }),
      rule(/#(?:alias|any|read|send|share)\b/, Keyword.Declaration),
      rule(/\\\w[\w, ]*\\/, Name.Decorator),
      rule(re`@${name}`, Name.Function),
      rule(re`_?[A-Z][\w${wide}]*'*`, Name.Class),
      rule(name, words(keywords, Name)),
      rule(/[-+*%&|^~!<>=?:]+|\//, Operator),
      strayMark,
    ],
    methodName: [
      rule(/(?:box|iso|ref|tag|trn|val)\b/, Keyword.Declaration),
      declaredName(Name.Function, name),
    ],
    string: longString('"'),
    comment: nestedComment('comment', /\/\*/, /\*\//),
  },
});
