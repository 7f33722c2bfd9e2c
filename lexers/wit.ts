import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  include,
  lexer,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { nestedComment, slashComment } from './common/comments.ts';
import { declaredName, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';
import { docLine } from './common/idl-syntax.ts';

export const meta: Meta = { title: 'WIT', filenames: ['*.wit'] };

const keywords: WordList[] = [
  [
    Keyword.Declaration,
    'enum flags interface record resource type variant world',
    push('typeName'),
  ],
  [Keyword.Namespace, 'export from import include package use'],
  [Keyword, 'as async constructor func static with'],
  [
    Keyword.Type,
    `_ bool borrow char error-context f32 f64 float32 float64 future list map option own result s8
    s16 s32 s64 stream string tuple u8 u16 u32 u64`,
  ],
];

// A percent sign lets a keyword be a name.
const name = re`%?${identifier}(?:-\w+)*`;
const version = /\d+\.\d+\.\d+(?:[-+][\da-zA-Z]+(?:[-.+][\da-zA-Z]+)*)?/;
const packageName = re`(?<=\b(?:export|import|include|package|use) {1,9})${name}(?::(?!func\b|interface\b)${name})+(?:/${name})*`;

export default lexer({
  states: {
    root: [
      whiteSpace,
      docLine,
      slashComment,
      rule(/\/\*/, Comment.Multiline, push('comment')),
      rule(/"[^"\n]*"?/, Str),
      rule(version, Num),
      rule(/\d+/, Num.Integer),
      rule(/@[a-z][\w-]*/, Name.Decorator),
      rule(packageName, Name.Namespace),
      rule(re`${name}(?=: *(?:static +)?(?:async +)?func\b)`, Name.Function),
      rule(re`${name}(?=:)`, Name.Attribute),
      rule(re`(?<=: |-> |\(|= )${name}(?![\w-]| =)`, words(keywords, Name.Class)),
      rule(name, words(keywords, Name)),
      rule(/</, Punctuation, push('typeArguments')),
      rule(/->|=/, Operator),
      strayMark,
    ],
    typeArguments: [
      rule(/>|(?=[;{}])/, Punctuation, pop),
      rule(name, words(keywords, Name.Class)),
      include('root'),
    ],
    typeName: declaredName(Name.Class, name),
    comment: nestedComment('comment', /\/\*/, /\*\//),
  },
});
