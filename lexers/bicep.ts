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
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment, slashComment } from './common/comments.ts';
import { stringBody } from './common/escaped-strings.ts';

export const meta: Meta = {
  title: 'Bicep',
  aliases: ['bicepparam'],
  filenames: ['*.bicep', '*.bicepparam'],
};

const keywords: WordList[] = [
  [Keyword, 'as existing false for from if in null true with'],
  [Keyword.Type, 'any array bool int object string'],
];
const declarations =
  /assert|extends|extension|func|import|metadata|module|output|param|resource|targetScope|test|type|using|var/;

const name = /[A-Za-z_]\w*/;
const interpolation = rule(/\$\{/, Str.Interpol, push('interpolation'));

export default lexer({
  states: {
    root: [
      // Declaration words are ordinary names anywhere but at the start of a statement.
      rule(re`^([ \t]*)(${declarations})(?= +[\w'{*]| *= *')`, [Text, Keyword]),
      rule(re`^([ \t]*)(${name})(?=\??:)`, [Text, Name.Property]),
      rule(/[^\S\n]+|\n/, Text),
      slashComment,
      blockComment,
      rule(/#[a-z].*/, Comment.Preproc),
      rule(/\$'''/, Str.Single, push('multiline')),
      rule(/\$*'''[^]*?(?:'''(?!')|(?![^]))/, Str.Single),
      rule(/'/, Str.Single, push('string')),
      rule(/@[\w.]+/, Name.Decorator),
      rule(/\d+/, Num.Integer),
      rule(re`${name}(?=\()`, words([[Keyword, 'if']], Name.Function)),
      rule(re`(?<=\.)${name}`, Name),
      rule(name, words(keywords, Name)),
      rule(/\{/, Punctuation.Indicator, push('object')),
      rule(/[=!]=|=>|[=!]~|[<>]=?|[-+*/%!?&|^]/, Operator),
      rule(/[()[\]},:.=]/, Punctuation),
      rule(/[^]/, Text),
    ],
    object: [
      rule(/\}/, Punctuation.Indicator, pop),
      rule(re`(?<=[{,] ?)${name}(?=\??:)`, Name.Property),
      include('root'),
    ],
    interpolation: [rule(/\}|$/, Str.Interpol, pop), include('root')],
    string: stringBody(/'|$/, Str.Single, [interpolation]),
    multiline: [rule(/'''(?!')/, Str.Single, pop), interpolation, rule(/[^'$]+|[^]/, Str.Single)],
  },
});
