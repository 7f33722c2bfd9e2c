import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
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
} from '../src/engine/vocabulary.ts';
import { blockComment, slashComment } from './common/comments.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Prisma',
  filenames: ['*.prisma'],
};

const scalars = 'BigInt Boolean Bytes DateTime Decimal Float Int Json String Unsupported';

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/\/\/\/.*/, Comment.Doc),
      slashComment,
      blockComment,
      // A field may be called `model` or `type`: only a brace makes it a block.
      rule(re`(datasource|enum|generator|model|type|view)( +)(${identifier})(?= *\{)`, [
        Keyword.Declaration,
        Text,
        Name.Class,
      ]),
      rule(re`${identifier}(?= *[=:])`, Name.Attribute),
      rule(re`${identifier}(?=[ \t]+[A-Za-z])`, Name, push('fieldType')),
      include('values'),
    ],
    fieldType: [
      rule(/[ \t]+/, Text),
      rule(identifier, words([[Keyword.Type, scalars]], Name.Class), pop),
    ],
    values: [
      rule(re`@@?${identifier}(?:\.${identifier})*`, Name.Decorator),
      rule(/"(?:[^"\\\n]|\\.)*"?/, Str.Double),
      rule(/-?\d+\.\d+/, Num.Float),
      rule(/-?\d+/, Num.Integer),
      rule(re`${identifier}(?=\()`, Name.Function),
      rule(identifier, words([[Keyword.Constant, 'true false null']], Name)),
      rule(/[=?]/, Operator),
      rule(/[^\w\s]/, Punctuation),
    ],
  },
});
