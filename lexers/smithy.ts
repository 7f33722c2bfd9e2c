import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  lexer,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { slashComment } from './common/comments.ts';
import { declaredName, longString, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';
import { capitalised, dottedName } from './common/idl-syntax.ts';

export const meta: Meta = {
  title: 'Smithy',
  filenames: ['*.smithy'],
  signature: /^\$version: "\d/m,
};

const keywords: WordList[] = [
  [Keyword.Namespace, 'namespace use', push('namespaceName')],
  [
    Keyword.Declaration,
    `apply bigDecimal bigInteger blob boolean byte document double enum float intEnum integer list
    long map operation resource service set short string structure timestamp union`,
    push('shapeName'),
  ],
  [Keyword.Declaration, 'metadata'],
  [Keyword, 'for with'],
  [Keyword.Constant, 'true false null'],
  [
    Keyword.Type,
    `BigDecimal BigInteger Blob Boolean Byte Document Double Float Integer Long PrimitiveBoolean
    PrimitiveByte PrimitiveDouble PrimitiveFloat PrimitiveInteger PrimitiveLong PrimitiveShort
    Short String Timestamp Unit`,
  ],
];

const shapeId = re`${dottedName}(?:#${identifier})?`;

export default lexer({
  states: {
    root: [
      whiteSpace,
      rule(/\/\/\/.*/, Comment.Multiline),
      slashComment,
      rule(/"""/, Str.Double, push('textBlock')),
      rule(/"/, Str.Double, push('string')),
      rule(/^\$\w+(?=:)/, Keyword.Declaration),
      rule(re`@${shapeId}`, Name.Decorator),
      rule(/-?\d+(?:\.\d+(?:e[+-]?\d+)?|e[+-]?\d+)/i, Num.Float),
      rule(/-?\d+/, Num.Integer),
      rule(re`\$${identifier}|${identifier}(?=[ \t]*:)`, Name.Label),
      rule(re`(${dottedName})(#)`, [Name.Namespace, Punctuation]),
      rule(/[A-Z][A-Z\d_]+\b/, Name.Constant),
      rule(capitalised, words(keywords, Name.Class)),
      rule(identifier, words(keywords, Name)),
      rule(/:?=/, Operator),
      strayMark,
    ],
    namespaceName: declaredName(Name.Namespace, shapeId),
    shapeName: declaredName(Name.Class, shapeId),
    string: longString('"', Str.Double),
    textBlock: longString('"""', Str.Double),
  },
});
