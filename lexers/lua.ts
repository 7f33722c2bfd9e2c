import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type Rules,
  type Token,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { identifier } from './common/identifiers.ts';
import { libraryDefaults, libraryName, libraryOptions } from './common/lua-library.ts';

export const meta: Meta = {
  title: 'Lua',
  aliases: ['luajit', 'pluto'],
  filenames: ['*.lua', '*.wlua', '*.rockspec', '.luacheckrc'],
  mimetypes: ['text/x-lua', 'application/x-lua'],
  interpreters: ['lua', 'luajit'],
  options: libraryOptions,
};

const keywords: WordList[] = [
  [Keyword, 'function', push('functionName')],
  [Keyword, 'break do else elseif end for if in repeat return then until while'],
  [Keyword.Declaration, 'local'],
  [Keyword.Constant, 'true false nil'],
  [Operator.Word, 'and not or'],
];

const longBracket = /\[(=*)\[[^]*?(?:\]\1\]|(?![^]))/;
const beforeArguments = /(?= ?[("'{])/;
const quoted = (quote: string, token: Token): Rules => [
  rule(re`${quote}|$`, token, pop),
  rule(/\\(?:z\s*|x[\da-fA-F]{2}|u\{[\da-fA-F]+\}|\d{1,3}|[^])?/, Str.Escape),
  rule(re`[^${quote}\\\n]+`, token),
];

export default lexer({
  options: libraryDefaults,
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/(?<![^])#!.*/, Comment.Preproc),
      rule(re`--${longBracket}`, Comment.Multiline),
      rule(/--.*/, Comment.Single),
      rule(longBracket, Str),
      rule(/"/, Str.Double, push('double')),
      rule(/'/, Str.Single, push('single')),
      // The suffixes are LuaJIT's.
      rule(/0x[\da-f]*(?:\.[\da-f]*)?(?:p[+-]?\d+)?(?:u?ll|i)?/i, Num.Hex),
      rule(/(?:(?:\d+\.(?!\.)\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+)i?/i, Num.Float),
      rule(/\d+(?:u?ll|i\b)?/i, Num.Integer),
      rule(re`::[ \t]*${identifier}[ \t]*::`, Name.Label),
      rule(re`(goto)([ \t]+)(${identifier})`, [Keyword, Text, Name.Label]),
      rule(
        /global(?=[ \t]+(?!(?:and|do|end|in|or|then)\b)[a-zA-Z_]| *(?:<const>|\*(?! *[\w(])))/,
        Keyword.Declaration,
      ),
      rule(/<(?:const|close)>/, Name.Attribute),
      rule(/\.\.\.?|[-+*/%^#&~|<>=]/, Operator),
      rule(re`([.:])(${identifier})${beforeArguments}`, [
        Punctuation,
        words(keywords, Name.Function),
      ]),
      rule(re`([.:])(${identifier})`, [Punctuation, words(keywords, Name)]),
      libraryName,
      rule(re`${identifier}${beforeArguments}`, words(keywords, Name.Function)),
      rule(identifier, words(keywords, Name)),
      rule(/[()[\]{},;:.$@?!\\`…]/, Punctuation),
    ],
    functionName: [
      rule(/[ \t]+/, Text),
      rule(re`(${identifier})([.:])`, [Name.Class, Punctuation]),
      rule(identifier, Name.Function, pop),
      otherwise(pop),
    ],
    double: quoted('"', Str.Double),
    single: quoted("'", Str.Single),
  },
});
