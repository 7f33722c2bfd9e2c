import {
  Comment,
  Keyword,
  Name,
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
import { bracedCode, dollarBrace } from './common/braced-code.ts';
import { blockComment, slashComment } from './common/comments.ts';
import { declaredName, numbers, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';
import { capitalised, docComment, dottedName } from './common/idl-syntax.ts';

export const meta: Meta = { title: 'TypeSpec', aliases: ['tsp', 'cadl'], filenames: ['*.tsp'] };

const keywords: WordList[] = [
  [Keyword.Declaration, 'alias enum interface model scalar union', push('typeName')],
  [Keyword.Declaration, 'dec fn init op', push('operationName')],
  [Keyword.Declaration, 'const extern internal'],
  [Keyword.Namespace, 'namespace using', push('namespaceName')],
  [Keyword.Namespace, 'import'],
  [Keyword, 'else extends if is projection return typeof valueof'],
  [Keyword.Constant, 'true false null'],
  [
    Keyword.Type,
    `boolean bytes decimal decimal128 duration float float32 float64 int8 int16 int32 int64
    integer never numeric offsetDateTime plainDate plainTime safeint string uint8 uint16 uint32
    uint64 unixTimestamp32 unknown url utcDateTime void`,
  ],
];

export default lexer({
  states: {
    root: [
      whiteSpace,
      docComment,
      slashComment,
      blockComment,
      rule(/"""/, Str, push('block')),
      rule(/"/, Str, push('string')),
      rule(/`(?:[^`\\\n]|\\.)*`/, Name),
      rule(re`@@?${dottedName}`, Name.Decorator),
      rule(/#[a-z]+/, Comment.Preproc),
      numbers({ octal: false }),
      rule(re`${identifier}(?=\??:(?!:))`, Name.Attribute),
      rule(re`${identifier}(?=\()`, words(keywords, Name.Function)),
      rule(capitalised, Name.Class),
      rule(re`(?<=\w\.)${identifier}`, Name),
      rule(identifier, words(keywords, Name)),
      rule(/\.\.\.|[-=|&?]/, Operator),
      strayMark,
    ],
    typeName: declaredName(Name.Class),
    operationName: declaredName(Name.Function),
    namespaceName: declaredName(Name.Namespace, dottedName),
    string: [rule(/"|$/, Str, pop), include('stringText')],
    block: [rule(/"""/, Str, pop), include('stringText')],
    stringText: [dollarBrace, rule(/\\./, Str.Escape), rule(/[^"\\$\n]+|[^]/, Str)],
    ...bracedCode(Punctuation),
  },
});
