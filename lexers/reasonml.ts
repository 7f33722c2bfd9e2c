import {
  Comment,
  Keyword,
  Name,
  Operator,
  Punctuation,
  Text,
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
  basicTypes,
  capitalised,
  insideString,
  lowerName,
  nameTail,
  numbers,
  opensString,
  quotedString,
  quotes,
} from './common/ml-syntax.ts';

export const meta: Meta = {
  title: 'ReasonML',
  aliases: ['reason', 're'],
  filenames: ['*.re', '*.rei'],
  mimetypes: ['text/x-reasonml'],
};

const keywords: WordList[] = [
  [
    Keyword,
    `as assert begin class constraint do done downto else end exception external for fun function
    functor if in include inherit initializer lazy let module mutable new nonrec object of open pri
    pub rec sig struct switch then to try type val virtual when while with`,
  ],
  [Operator.Word, 'and asr land lor lsl lsr lxor mod or'],
  [Keyword.Type, basicTypes],
  [Name.Pseudo, 'true false'],
];

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      slashComment,
      rule(/\/\*/, Comment.Multiline, push('comment')),
      opensString,
      quotedString,
      quotes,
      numbers(/[g-zG-Z]/),
      rule(/\(\)|\[\]/, Name.Pseudo),
      rule(re`\x60[A-Za-z]${nameTail}`, Name.Tag),
      rule(/(?<=\[)(?:@{1,3}|%%?)[\w.]+/, Name.Decorator),
      capitalised,
      rule(re`(?<=\w\.)${lowerName}`, Name),
      rule(lowerName, words(keywords, Name)),
      rule(/(?:[-!$%&*+.:<=>?@^|~#,]|\\.?|\/(?![/*]))+/, Operator),
      rule(/[()[\]{};`…]/, Punctuation),
    ],
    string: insideString,
    comment: [
      rule(/'\\?"'|(?<!\\)"(?:[^"\\\n]|\\.)*"/, Comment.Multiline),
      nestedComment('comment', /\/\*/, /\*\//),
    ],
  },
});
