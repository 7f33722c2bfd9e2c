import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  Text,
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
import { identifier } from './common/identifiers.ts';
import { declared } from './common/jvm-syntax.ts';

export const meta: Meta = {
  title: 'Ceylon',
  filenames: ['*.ceylon'],
  mimetypes: ['text/x-ceylon'],
};

const keywords: WordList[] = [
  [Keyword.Declaration, 'class interface object alias', push('className')],
  [Keyword.Namespace, 'import module package', push('path')],
  [Keyword.Declaration, 'abstracts assign extends given of satisfies'],
  [Keyword.Type, 'dynamic function value void'],
  [
    Keyword,
    `assembly assert break case catch continue else exists finally for if in is let new nonempty
    out outer return super switch then this throw try while`,
  ],
  [Keyword.Constant, 'true false null'],
  [
    Name.Decorator,
    `abstract actual aliased annotation by default deprecated doc final formal late license native
    optional restricted sealed see serializable service shared since static suppressWarnings tagged
    throws variable`,
  ],
];

const escape = /\\(?:\{[^{}\n]*\}|[^])/;

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      slashComment,
      rule(/#!.*/, Comment.Hashbang),
      rule(/\/\*/, Comment.Multiline, push('comment')),
      rule(/"""[^]*?(?:"{3,}|(?![^]))/, Str),
      rule(/"/, Str, push('string')),
      rule(re`'(?:[^'\\\n]{1,2}|${escape})'`, Str.Char),
      rule(/#[\da-fA-F_]+/, Num.Hex),
      rule(/\$[01_]+/, Num.Bin),
      rule(/\d[\d_]*(?:\.\d[\d_]*(?:[eE][+-]?\d+|[kMGTPmunpf])?|[munpf])/, Num.Float),
      rule(/\d[\d_]*[kMGTP]?/, Num.Integer),
      rule(re`\\[iI]${identifier}`, Name),
      rule(re`(?<=\.)(?<!\.\.)${identifier}`, Name.Attribute),
      rule(identifier, words(keywords, Name)),
      rule(/[-+*/%&|^~<>=!?:;,.()[\]{}`'@#$\\…]/, Operator),
    ],
    comment: nestedComment('comment', /\/\*/, /\*\//),
    string: [
      rule(/"/, Str, pop),
      rule(escape, Str.Escape),
      rule(/``/, Str.Interpol, push('interpolation')),
      rule(/[^"\\`]+|[^]/, Str),
    ],
    interpolation: [rule(/``/, Str.Interpol, pop), include('root')],
    className: declared(Name.Class, identifier),
    path: declared(Name.Namespace, re`${identifier}(?:\.${identifier})*`),
  },
});
