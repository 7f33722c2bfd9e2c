import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  Text,
  anyCaseWords,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Meta,
  type Rules,
  type Token,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment, slashComment } from './common/comments.ts';
import { strayMark } from './common/curly-syntax.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'CFScript',
  aliases: ['cfc', 'cfs'],
  filenames: ['*.cfc', '*.cfs'],
};

const name = re`[A-Za-z_$${wide}][\w$${wide}]*`;

const keywords: WordList[] = [
  [Keyword, 'new import', push('path')],
  [
    Keyword,
    `abort break case catch continue default do else exit finally for if in include lock param
    pageencoding required rethrow return savecontent switch thread throw transaction try var while`,
  ],
  [
    Keyword.Declaration,
    'abstract component final function interface package private property public remote static',
  ],
  [Keyword.Constant, 'true false yes no null'],
  [Operator, 'and contains eq equal eqv ge gt gte imp is le lt lte mod neq not or xor'],
];
const types = 'any array binary boolean date guid numeric query string struct uuid void xml';
const scopes = `application arguments cgi client cookie form local request server session super this
  url variables`;

const quoted = (quote: string, token: Token): Rules => [
  rule(re`${quote}${quote}|##`, Str.Escape),
  rule(re`${quote}`, token, pop),
  // A lone sign, as in a colour, is a mistake that should not swallow the string's end.
  rule(re`#(?=[^#\n]*#)(?![\da-fA-F]*${quote})`, Str.Interpol, push('interpolation')),
  rule(re`[^${quote}#]+|#`, token),
];

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      slashComment,
      blockComment,
      rule(/<!---[^]*?(?:--->|(?![^]))/, Comment.Multiline),
      rule(/<\/?cfscript>/i, Name.Tag),
      rule(/"/, Str.Double, push('doubleQuoted')),
      rule(/'/, Str.Single, push('singleQuoted')),
      rule(/\d*\.\d+(?:e[+-]?\d+)?/i, Num.Float),
      rule(/\d+/, Num.Integer),
      rule(/(?:does not contain|(?:greater|less) than(?: or equal to)?)\b/i, Operator),
      rule(re`(?<=\.|\bfunction +)${name}(?=\()`, Name.Function),
      rule(re`(?<=\.)${name}|${name}(?= *=(?!=))`, Name),
      rule(re`${name}(?=\()`, anyCaseWords(keywords, Name.Function)),
      rule(name, anyCaseWords([...keywords, [Keyword.Type, types], [Name.Constant, scopes]], Name)),
      rule(/[-+*/\\%^&|=<>!?]/, Operator),
      strayMark,
    ],
    path: [
      rule(/[ \t]+/, Text),
      rule(re`${name}(?:\.${name})*`, Name.Namespace, pop),
      otherwise(pop),
    ],
    doubleQuoted: quoted('"', Str.Double),
    singleQuoted: quoted("'", Str.Single),
    interpolation: [rule(/#|$/, Str.Interpol, pop), include('root')],
  },
});
