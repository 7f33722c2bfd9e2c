import {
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
import { hashComment } from './common/comments.ts';
import { stringBody } from './common/escaped-strings.ts';

export const meta: Meta = {
  title: 'Rego',
  aliases: ['opa', 'open-policy-agent'],
  filenames: ['*.rego'],
  mimetypes: ['text/x-rego'],
};

const keywords: WordList[] = [
  [Keyword, 'as contains default else every if import in not package some with'],
  [Keyword.Constant, 'true false null'],
  [Name.Builtin, 'input data'],
];

const name = /[A-Za-z_]\w*/;
const field = [rule(/\\\{/, Str.Escape), rule(/\{/, Str.Interpol, push('field'))];

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      hashComment,
      rule(/"/, Str.Double, push('string')),
      rule(/`[^`]*`?/, Str.Backtick),
      rule(/\$"/, Str.Double, push('template')),
      rule(/\$`/, Str.Backtick, push('rawTemplate')),
      rule(/\d+(?:\.\d+(?:e[+-]?\d+)?|e[+-]?\d+)/i, Num.Float),
      rule(/\d+/, Num.Integer),
      rule(/contains(?=\()/, Name),
      rule(re`(?<=\.)${name}`, Name),
      rule(name, words(keywords, Name)),
      rule(/:=|[-+*/%=!<>&|]+/, Operator),
      rule(/[()[\]{},;:.]/, Punctuation),
      rule(/[^]/, Text),
    ],
    string: stringBody(/"|$/, Str.Double),
    template: [field, rule(/[^"\\{\n]+/, Str.Double), include('string')],
    rawTemplate: [rule(/`/, Str.Backtick, pop), field, rule(/[^`\\{]+|\\/, Str.Backtick)],
    field: [rule(/\}/, Str.Interpol, pop), include('nesting')],
    braces: [rule(/\}/, Punctuation, pop), include('nesting')],
    nesting: [rule(/\{/, Punctuation, push('braces')), include('root')],
  },
});
