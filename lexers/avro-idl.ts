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
import { blockComment, slashComment } from './common/comments.ts';
import { declaredName, lineString, numbers, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';
import { capitalised, docComment, dottedName } from './common/idl-syntax.ts';

export const meta: Meta = { title: 'Avro IDL', aliases: ['avdl'], filenames: ['*.avdl'] };

const keywords: WordList[] = [
  [Keyword.Declaration, 'enum error fixed protocol record', push('typeName')],
  [Keyword.Namespace, 'namespace', push('namespaceName')],
  [Keyword.Namespace, 'import', push('importKind')],
  [Keyword, 'oneway schema throws'],
  [Keyword.Constant, 'true false null NaN Infinity'],
  [
    Keyword.Type,
    `array boolean bytes date decimal double float int local_timestamp_ms long map string time_ms
    timestamp_ms union uuid void`,
  ],
];

export default lexer({
  states: {
    root: [
      whiteSpace,
      docComment,
      slashComment,
      blockComment,
      rule(/"/, Str, push('string')),
      rule(/`[^`\n]*`/, Name),
      rule(/@[\w.-]+/, Name.Decorator),
      numbers({ leadingPoint: true, binary: false, octal: '0' }),
      rule(/[A-Z][A-Z\d_]+\b/, Name.Constant),
      rule(capitalised, words(keywords, Name.Class)),
      rule(re`${identifier}(?=\()`, words(keywords, Name.Function)),
      // The language lets a field have the name of a logical type.
      rule(re`(?<=\.)${identifier}|(?:date|decimal|uuid)(?=;| =)`, Name),
      rule(identifier, words(keywords, Name)),
      rule(/[-=?]/, Operator),
      strayMark,
    ],
    typeName: declaredName(Name.Class),
    namespaceName: declaredName(Name.Namespace, dottedName),
    importKind: declaredName(Keyword, /(?:idl|protocol|schema)\b/),
    string: lineString('"'),
  },
});
