import {
  Comment,
  Keyword,
  Name,
  Punctuation,
  Str,
  Variable,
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
import { blockComment, slashComment } from './common/comments.ts';
import { numbers, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';
import { capitalised } from './common/idl-syntax.ts';

export const meta: Meta = { title: 'Web IDL', aliases: ['web-idl'], filenames: ['*.webidl'] };

const keywords: WordList[] = [
  [
    Keyword,
    `async async_iterable attribute callback const constructor deleter dictionary enum getter
    implements includes inherit interface iterable legacycaller maplike mixin namespace optional
    or partial readonly required serializer setlike setter static stringifier typedef`,
  ],
  [Keyword.Constant, 'true false null Infinity NaN'],
  [
    Keyword.Type,
    `ArrayBuffer BigInt64Array BigUint64Array ByteString DOMString DataView Float16Array
    Float32Array Float64Array FrozenArray Int8Array Int16Array Int32Array ObservableArray Promise
    SharedArrayBuffer USVString Uint8Array Uint8ClampedArray Uint16Array Uint32Array any
    async_sequence bigint boolean byte double float long object octet record sequence short symbol
    undefined unrestricted unsigned void`,
  ],
];

// An argument or an attribute may have one of these as its name.
const nameKeyword = /async|attribute|callback|dictionary|includes|interface|namespace|required/;
const name = re`${identifier}(?:-\w+)*`;

export default lexer({
  states: {
    root: [
      include('values'),
      rule(/^#[ \t]*[a-z]+.*/, Comment.Preproc),
      rule(/\[/, Punctuation, push('extendedAttributes')),
      rule(re`${name}(?= ?\()`, words(keywords, Name.Function)),
      rule(re`(?<=[\w?>] )${nameKeyword}(?=[,);]| =)`, Variable),
      rule(/[A-Z][A-Z\d_]*(?= *= *[-\d])/, Name.Constant),
      rule(capitalised, words(keywords, Name.Class)),
      rule(name, words(keywords, Variable)),
      strayMark,
    ],
    values: [
      whiteSpace,
      slashComment,
      blockComment,
      // Strings have no escapes.
      rule(/"[^"\n]*"?/, Str),
      numbers({ leadingPoint: true, afterPoint: /(?!\.)/, binary: false, octal: '0' }),
    ],
    extendedAttributes: [
      rule(/[\];]/, Punctuation, pop),
      include('values'),
      rule(/\(/, Punctuation, push('arguments')),
      rule(re`(?<==)${name}`, Name.Class),
      rule(name, Name.Decorator),
      strayMark,
    ],
    arguments: [
      rule(/[);]/, Punctuation, pop),
      rule(/\(/, Punctuation, push('arguments')),
      include('root'),
    ],
  },
});
