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
import { blockComment, slashComment } from './common/comments.ts';
import {
  charLiteral,
  declaredName,
  escapeSequence,
  lineString,
  numbers,
  strayMark,
  whiteSpace,
} from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Vala',
  aliases: ['vapi'],
  filenames: ['*.vala', '*.vapi'],
  mimetypes: ['text/x-vala'],
  interpreters: ['vala'],
};

const keywords: WordList[] = [
  [Keyword.Declaration, 'class enum errordomain interface struct', push('typeName')],
  [Keyword.Namespace, 'namespace using', push('namespaceName')],
  [
    Keyword.Declaration,
    `abstract async const delegate dynamic extern inline internal out override owned private
    protected public ref sealed signal static unowned var virtual volatile weak`,
  ],
  [
    Keyword,
    `as base break case catch construct continue default delete do else ensures finally for foreach
    if in is lock new null requires return sizeof switch this throw throws try typeof unlock while
    yield true false`,
  ],
  [
    Keyword.Type,
    `bool char double float int int8 int16 int32 int64 long short size_t ssize_t string time_t uchar
    uint uint8 uint16 uint32 uint64 ulong unichar unichar2 ushort va_list void`,
  ],
];

const name = re`@\w+|${identifier}`;
const dotted = re`${identifier}(?:\.${identifier})*`;

export default lexer({
  states: {
    root: [
      whiteSpace,
      slashComment,
      blockComment,
      rule(/(?<!\S)#(?:!.*|(?:if|elif|else|endif)\b(?:[^\n/]|\/(?![/*]))*)/, Comment.Preproc),
      rule(/"""[^]*?(?:"{3,}|(?![^]))/, Str),
      rule(/@"""/, Str, push('verbatimTemplate')),
      rule(/@"/, Str, push('template')),
      rule(/"/, Str, push('string')),
      rule(charLiteral, Str.Char),
      rule(/(?<=(?:[=(,:?!&|{;]|\breturn)\s*)(?<!\\)\/(?:[^/\\\n]|\\.)+\/[imsxo]*/, Str.Regex),
      numbers({ leadingPoint: true, floatSuffix: /[fFdD]/, octal: '0' }),
      rule(
        /(?<!\.|= )(?:get|set)(?=\s*[;{]| construct)|(?<!\.)(?:params|partial|with)(?= [\w(])/,
        Keyword,
      ),
      rule(/\.(?=[a-z])/, Punctuation, push('member')),
      rule(re`${name}(?= ?\()`, words(keywords, Name.Function)),
      rule(name, words(keywords, Name)),
      rule(/[-+*%&|^~!<>=?]+|\/=?/, Operator),
      strayMark,
    ],
    member: [rule(re`${name}(?= ?\()`, Name.Function, pop), rule(name, Name, pop)],
    typeName: declaredName(Name.Class, dotted),
    namespaceName: declaredName(Name.Namespace, dotted),
    string: lineString('"'),
    template: [
      rule(/"|$/, Str, pop),
      include('holes'),
      rule(escapeSequence, Str.Escape),
      rule(/[^"\\$\n]+|[^]/, Str),
    ],
    verbatimTemplate: [rule(/"{3,}/, Str, pop), include('holes'), rule(/[^"$]+|[^]/, Str)],
    holes: [
      rule(/\$\$/, Str.Escape),
      rule(/\$\(/, Str.Interpol, push('interpolation')),
      rule(re`\$${identifier}`, Str.Interpol),
    ],
    interpolation: [rule(/\)/, Str.Interpol, pop), include('nesting')],
    nesting: [rule(/\(/, Punctuation, push('parentheses')), include('root')],
    parentheses: [rule(/\)/, Punctuation, pop), include('nesting')],
  },
});
