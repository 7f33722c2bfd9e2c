import {
  Keyword,
  Name,
  Operator,
  Punctuation,
  Str,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment, slashComment } from './common/comments.ts';
import { declaredName, lineString, numbers, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';
import { capitalised, docLine, dottedName } from './common/idl-syntax.ts';

export const meta: Meta = {
  title: 'FlatBuffers',
  aliases: ['fbs'],
  filenames: ['*.fbs'],
  signature: /^root_type [\w.]+;/m,
};

const keywords: WordList[] = [
  [Keyword.Declaration, 'enum rpc_service struct table union', push('typeName')],
  [Keyword, 'root_type', push('typeName')],
  [Keyword.Namespace, 'namespace', push('namespaceName')],
  [Keyword.Namespace, 'include native_include'],
  [Keyword, 'attribute file_extension file_identifier'],
  [Keyword.Constant, 'true false null inf infinity nan'],
  [
    Keyword.Type,
    `bool byte double float float32 float64 int int8 int16 int32 int64 long short string ubyte
    uint uint8 uint16 uint32 uint64 ulong ushort`,
  ],
];

export default lexer({
  states: {
    root: [
      include('values'),
      rule(re`(${identifier})(\()(${dottedName})(\))(?=\s*:)`, [
        Name.Function,
        Punctuation,
        Name.Class,
        Punctuation,
      ]),
      rule(/\(/, Punctuation, push('metadata')),
      rule(re`${identifier}(?=[ \t]*:)`, Name.Attribute),
      rule(capitalised, Name.Class),
      rule(identifier, words(keywords, Name)),
      rule(/[-+=]/, Operator),
      strayMark,
    ],
    values: [
      whiteSpace,
      docLine,
      slashComment,
      blockComment,
      rule(/"/, Str, push('string')),
      numbers({ leadingPoint: true, afterPoint: /(?!\.)/, binary: false, octal: false }),
    ],
    metadata: [
      include('values'),
      rule(identifier, Name.Decorator),
      rule(/[:,]/, Punctuation),
      otherwise(pop),
    ],
    typeName: declaredName(Name.Class, dottedName),
    namespaceName: declaredName(Name.Namespace, dottedName),
    string: lineString('"'),
  },
});
