import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  Text,
  lexer,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type Rules,
  type Token,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment } from './common/comments.ts';
import { strayMark } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'OCL',
  filenames: ['*.ocl'],
  mimetypes: ['text/x-ocl'],
};

const reserved: WordList[] = [
  [
    Keyword,
    `body context def derive else endif endpackage if import in include init inv let library package
    post pre static then`,
  ],
  [
    Keyword.Declaration,
    `Bag Boolean Collection Integer Map OclAny OclInvalid OclMessage OclVoid OrderedSet Real
    Sequence Set String Tuple UnlimitedNatural`,
  ],
  [Name.Builtin, 'self result true false null invalid'],
  [Operator, 'and implies not or xor div mod'],
];

const string = (quote: string, token: Token): Rules => [
  rule(re`${quote}|$`, token, pop),
  rule(/\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|.)/, Str.Escape),
  rule(re`[^${quote}\\\n]+|\\`, token),
];

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/--.*/, Comment.Single),
      blockComment,
      // An underscore turns a string into a name.
      rule(/_'(?:[^'\\\n]|\\.)*'/, Name),
      rule(/'/, Str.Single, push('single')),
      rule(/"/, Str.Double, push('double')),
      rule(/\d+(?:\.\d+(?:[eE][+-]?\d+)?|[eE][+-]?\d+)/, Num.Float),
      rule(/\d+/, Num.Integer),
      // After a dot or an arrow, a reserved word is a feature of the model.
      rule(re`(?<=[.>])${identifier}(?=\()`, Name.Function),
      rule(re`(?<=\.)${identifier}`, Name),
      rule(re`(?<=:)${identifier}(?=\()`, words(reserved, Name)),
      rule(re`${identifier}(?=\()`, words(reserved, Name.Function)),
      rule(identifier, words(reserved, Name)),
      rule(/\.\.|[-+*/<>=|@^?#]/, Operator),
      strayMark,
    ],
    single: string("'", Str.Single),
    double: string('"', Str.Double),
  },
});
