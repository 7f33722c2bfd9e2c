import {
  Keyword,
  Name,
  Operator,
  Str,
  Text,
  lexer,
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
import { typeName } from './common/names-by-shape.ts';

export const meta: Meta = {
  title: 'Protobuf',
  aliases: ['proto', 'proto3', 'protocol-buffers'],
  filenames: ['*.proto'],
  mimetypes: ['text/x-proto'],
  signature: /^syntax = ["']proto[23]["'];/m,
};

const keywords: WordList[] = [
  [Keyword.Declaration, 'enum extend group message service', push('typeName')],
  [Keyword.Namespace, 'package', push('packageName')],
  [Keyword.Namespace, 'import'],
  [Keyword, 'rpc', push('methodName')],
  [Keyword, 'oneof', push('oneofName')],
  [
    Keyword,
    `export extensions local max option optional public repeated required reserved returns
    stream to weak`,
  ],
  [Keyword.Constant, 'true false inf nan'],
  [
    Keyword.Type,
    `bool bytes double fixed32 fixed64 float int32 int64 map sfixed32 sfixed64 sint32 sint64 string
    uint32 uint64`,
  ],
];

export default lexer({
  states: {
    root: [
      whiteSpace,
      slashComment,
      blockComment,
      rule(/"/, Str, push('double')),
      rule(/'/, Str, push('single')),
      numbers({ leadingPoint: true, afterPoint: /(?!\.)/, binary: false, octal: '0' }),
      rule(/(?:syntax|edition)(?= *= *["'])|(?<=[[,] ?)(?:default|packed)(?= *=)/, Keyword),
      // No word is reserved: a field may be called `message` or `optional`.
      rule(re`(${identifier})([ \t]*)(=)`, [Name.Attribute, Text, Operator]),
      rule(typeName, Name.Class),
      rule(re`(?<=\.)${identifier}|${identifier}(?=[.:])`, Name),
      rule(identifier, words(keywords, Name)),
      rule(/[-+=<>]/, Operator),
      strayMark,
    ],
    typeName: declaredName(Name.Class),
    oneofName: declaredName(Name),
    methodName: declaredName(Name.Function),
    packageName: declaredName(Name.Namespace, re`${identifier}(?:\.${identifier})*`),
    double: lineString('"'),
    single: lineString("'"),
  },
});
