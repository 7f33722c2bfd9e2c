import {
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
import { blockComment, hashComment, slashComment } from './common/comments.ts';
import { declaredName, lineString, numbers, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Thrift',
  aliases: ['apache-thrift'],
  filenames: ['*.thrift'],
  mimetypes: ['text/x-thrift', 'application/x-thrift'],
};

const keywords: WordList[] = [
  [Keyword.Declaration, 'enum exception senum service struct union', push('typeName')],
  [Keyword.Declaration, 'const typedef'],
  [Keyword.Namespace, 'namespace', push('namespaceName', 'namespaceName')],
  [Keyword.Namespace, 'cpp_include include'],
  [
    Keyword,
    `async cpp_type extends oneway optional required throws xsd_all xsd_attrs xsd_nillable
    xsd_optional`,
  ],
  [Keyword.Constant, 'true false'],
  [Keyword.Type, 'binary bool byte double i8 i16 i32 i64 list map set slist string uuid void'],
];

const name = re`${identifier}(?:\.${identifier})*`;

export default lexer({
  states: {
    root: [
      whiteSpace,
      slashComment,
      hashComment,
      blockComment,
      rule(/"/, Str.Double, push('double')),
      rule(/'/, Str.Single, push('single')),
      numbers({ leadingPoint: true, octal: false }),
      rule(re`${name}(?=\()`, words(keywords, Name.Function)),
      rule(name, words(keywords, Name)),
      rule(/[-+=&]/, Operator),
      strayMark,
    ],
    typeName: declaredName(Name.Class),
    namespaceName: declaredName(Name.Namespace, re`\*|${name}`),
    double: lineString('"', Str.Double),
    single: lineString("'", Str.Single),
  },
});
