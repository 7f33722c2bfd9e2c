import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  lexer,
  otherwise,
  pop,
  push,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { strayMark } from './common/curly-syntax.ts';
export const meta: Meta = {
  title: 'Gleam',
  filenames: ['*.gleam'],
  mimetypes: ['text/x-gleam'],
  signature: /^import gleam\/[a-z]/m,
};

const keywords: WordList[] = [
  [Keyword.Namespace, 'import', push('modulePath')],
  [Keyword.Declaration, 'const fn let opaque pub type'],
  [Keyword, 'as assert case echo if panic todo use'],
  [Keyword.Reserved, 'auto delegate derive else implement macro test'],
];

const types: WordList[] = [
  [Keyword.Constant, 'False Nil True'],
  [Keyword.Type, 'BitArray Bool Float Int List Result String UtfCodepoint'],
];

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/\/\/\/.*/, Comment.Doc),
      rule(/\/\/.*/, Comment.Single),
      rule(/"/, Str.Double, push('string')),
      rule(/@[a-z_]+/, Name.Decorator),
      rule(/0x[\da-f_]+/i, Num.Hex),
      rule(/0o[0-7_]+/i, Num.Oct),
      rule(/0b[01_]+/i, Num.Bin),
      // In `pair.0.1` both numbers are indexes.
      rule(/(?<!\.)\d[\d_]*\.[\d_]*(?:e[+-]?\d+)?/, Num.Float),
      rule(/\d[\d_]*/, Num.Integer),
      rule(/[A-Z]\w*/, words(types, Name.Class)),
      rule(/[a-z_]\w*(?=\()/, words(keywords, Name.Function)),
      rule(/[a-z_]\w*/, words(keywords, Name)),
      rule(/<<|>>/, Punctuation),
      rule(/(?:[-+*/]|[<>]=?)\.?|\.\.|[%=!&|]/, Operator),
      strayMark,
    ],
    modulePath: [rule(/( +)([\w/]+)/, [Text, Name.Namespace], pop), otherwise(pop)],
    string: [
      rule(/"/, Str.Double, pop),
      rule(/\\(?:u\{[\da-fA-F]+\}|[^])?/, Str.Escape),
      rule(/[^"\\]+/, Str.Double),
    ],
  },
});
