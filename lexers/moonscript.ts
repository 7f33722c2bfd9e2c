import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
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
import { strayMark } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';
import { libraryDefaults, libraryName, libraryOptions } from './common/lua-library.ts';

export const meta: Meta = {
  title: 'MoonScript',
  aliases: ['moon'],
  filenames: ['*.moon'],
  mimetypes: ['text/x-moonscript', 'application/x-moonscript'],
  interpreters: ['moon'],
  options: libraryOptions,
};

const keywords: WordList[] = [
  [
    Keyword,
    `break class continue do else elseif extends for from if import in return super switch then
    unless using when while with`,
  ],
  [Keyword.Declaration, 'export local'],
  [Keyword.Constant, 'true false nil'],
  [Operator.Word, 'and not or'],
  [Name.Pseudo, 'self'],
];

export default lexer({
  options: libraryDefaults,
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/(?<![^])#!.*/, Comment.Preproc),
      rule(/--.*/, Comment.Single),
      rule(/\[(=*)\[[^]*?(?:\]\1\]|(?![^]))/, Str.Heredoc),
      rule(/"/, Str.Double, push('string')),
      rule(/'(?:[^'\\]|\\[^])*'/, Str.Single),
      rule(/0x[\da-f]+(?:u?ll)?/i, Num.Hex),
      rule(/(?:\d+\.\d+|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+/i, Num.Float),
      rule(/\d+(?:u?ll)?/i, Num.Integer),
      rule(re`@@${identifier}?`, Variable.Class),
      rule(re`@${identifier}?`, Variable.Instance),
      rule(re`${identifier}:|:${identifier}`, Str.Symbol),
      rule(/[A-Z]\w*/, Name.Class),
      rule(re`(?<=\\|[^.]\.)${identifier}`, Name),
      libraryName,
      rule(identifier, words(keywords, Name)),
      rule(/\.\.\.?|[-+*/%^#&|~<>=!\\]/, Operator),
      strayMark,
    ],
    string: [
      rule(/"/, Str.Double, pop),
      rule(/#\{/, Str.Interpol, push('interpolation')),
      rule(/\\(?:\d{1,3}|[^])/, Str.Escape),
      rule(/[^"\\#]+|[^]/, Str.Double),
    ],
    interpolation: [rule(/\}/, Str.Interpol, pop), include('nesting')],
    braces: [rule(/\}/, Punctuation, pop), include('nesting')],
    nesting: [rule(/\{/, Punctuation, push('braces')), include('root')],
  },
});
