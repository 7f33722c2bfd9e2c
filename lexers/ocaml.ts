import {
  Comment,
  Keyword,
  Name,
  Operator,
  Punctuation,
  Text,
  Variable,
  lexer,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { nestedComment } from './common/comments.ts';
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
  title: 'OCaml',
  aliases: ['mli'],
  filenames: ['*.ml', '*.mli', '*.mll', '*.mly', '*.eliom', '*.eliomi'],
  mimetypes: ['text/x-ocaml'],
  interpreters: ['ocaml', 'ocamlrun', 'ocamlscript'],
};

const keywords: WordList[] = [
  [
    Keyword,
    `and as assert begin class constraint do done downto else end exception external for fun
    function functor if in include inherit initializer lazy let match method module mutable new
    nonrec object of open private raise rec sig struct then to try type val virtual when while
    with`,
  ],
  [Operator.Word, 'asr land lor lsl lsr lxor mod or'],
  [Keyword.Type, basicTypes],
  [Name.Pseudo, 'true false'],
];

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/\(\*/, Comment, push('comment')),
      rule(/(?<![^])#!.*/, Comment.Hashbang),
      opensString,
      quotedString,
      quotes,
      numbers(/[g-zG-Z]/),
      rule(/\(\)|\[\]/, Name.Pseudo),
      rule(re`\x60[A-Za-z]${nameTail}`, Name.Tag),
      rule(re`[~?]${lowerName}:(?![:=])`, Variable),
      rule(/(?<=\[)(?:@{1,3}|%%?)[\w.]+|(?<=[a-z])%[a-z][\w.]*(?= )/, Name.Decorator),
      rule(/(?:let|and)[*+@$&|^]+|(?<=\| )effect(?= +[A-Z(])/, Keyword),
      capitalised,
      rule(re`(?<=\.)${lowerName}`, Name),
      rule(lowerName, words(keywords, Name)),
      rule(/[-!$%&*+./:<=>?@^|~#,]+/, Operator),
      rule(/[()[\]{};`\\…]/, Punctuation),
    ],
    string: insideString,
    comment: [
      // A string hides a closing mark. Only one that ends on its line counts, to spare stray quotes.
      rule(/'\\?"'|(?<!\\)"(?:[^"\\\n]|\\.)*"/, Comment),
      nestedComment('comment', /\(\*/, /\*\)/, Comment),
    ],
  },
});
