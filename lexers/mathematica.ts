import {
  Comment,
  Generic,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  lexer,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { nestedComment } from './common/comments.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Mathematica',
  aliases: ['wl', 'wolfram', 'mma', 'nb', 'wls'],
  filenames: ['*.m', '*.wl', '*.wls', '*.wlt', '*.nb'],
  mimetypes: [
    'application/vnd.wolfram.mathematica.package',
    'application/vnd.wolfram.wl',
    'application/mathematica',
  ],
  interpreters: ['wolframscript'],
  signature: /^(?:\(\* ::Package:: \*\)|BeginPackage\[")/m,
};

const control: WordList = [
  Name.Pseudo,
  `Abort Begin BeginPackage Block Break Catch Check Continue Do DynamicModule End EndPackage For
  Function Goto If Label Module Needs Return Switch Throw Which While With`,
];

const letter = re`[A-Za-z$${wide}]|\\\[[A-Za-z]+\]|\\:[\da-fA-F]{4}`;
const rest = re`(?:${letter}|\d)*`;
const precision = /(?:``?(?:\d+(?:\.\d*)?)?)?(?:\*\^[+-]?\d+)?/;

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/(?<![^])#!.*/, Comment.Hashbang),
      rule(/\(\*/, Comment, push('comment')),
      rule(/^(?:In\[\d+\]:=|Out\[\d+\](?:\/\/\w+)?=)/, Generic.Prompt),
      rule(/"/, Str, push('string')),
      rule(re`(?:\d+\^\^[\da-zA-Z.]+|\d+(?:\.(?!\.)\d*)?|\.\d+)${precision}`, Num),
      rule(re`##?${rest}`, Name.Function),
      rule(re`::${letter}${rest}`, Name.Tag),
      rule(re`${letter}${rest}\x60`, Name.Namespace),
      // The system has thousands of symbols. By convention they, and few others, have a capital.
      rule(re`\$?[A-Z]${rest}`, words([control], Name.Builtin)),
      rule(re`${letter}${rest}`, Variable),
      rule(/<\||\|>|[()[\]{}]/, Punctuation),
      rule(/[-+*/^=<>!&|~@?:;,._'%\\`…]/, Operator),
    ],
    comment: nestedComment('comment', /\(\*/, /\*\)/, Comment),
    string: [rule(/"/, Str, pop), rule(/[^"\\]+|\\[^]?/, Str)],
  },
});
