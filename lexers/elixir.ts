import {
  Generic,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  goto,
  include,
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
import { delimited, openDelimited } from './common/chosen-delimiters.ts';
import { hashComment } from './common/comments.ts';
import { identifier, wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Elixir',
  aliases: ['exs', 'iex'],
  filenames: ['*.ex', '*.exs', 'mix.lock'],
  mimetypes: ['text/x-elixir', 'application/x-elixir'],
  interpreters: ['elixir'],
  signature: /^defmodule [A-Z][\w.]* do$/m,
};

const keywords: WordList[] = [
  [Keyword, 'def defp defmacro defmacrop defguard defguardp defdelegate', push('definition')],
  [
    Keyword,
    `after case catch cond defexception defimpl defmodule defoverridable defprotocol defstruct do
    else end fn for if quote raise receive reraise rescue super throw try unless unquote
    unquote_splicing with`,
  ],
  [Keyword.Namespace, 'alias import require use'],
  [Operator.Word, 'and in not or when'],
  [Name.Constant, 'true false nil'],
  [Name.Pseudo, '__CALLER__ __DIR__ __ENV__ __MODULE__ __STACKTRACE__'],
];

const name = re`${identifier}[?!]?`;
const operator =
  /\.\.\.?|\\\\|<<<|>>>|\|\|\|?|&&&?|\^\^\^|~~~|<<~|~>>?|<~>?|<\|>|\|>|<>|<-|->|=>|=~|[=!]==?|[<>]=|\+\+\+?|---?|\*\*|::|[-+*/=<>!^&|@.]/;
const digits = /\d[\d_]*/;
const opener = /("""|'''|[/|"'([{<])/;
// An upper-case sigil expands nothing, but a backslash still keeps its delimiter from closing it.
const rawBody = String.raw`"" '' // |\| (\) [\] {\} <>`
  .split(' ')
  .map((pair) => [pair[0], pair.slice(1)])
  .map(([open, close]) => String.raw`[${open}](?:[^${close}\\]|\\[^])*${close}`)
  .join('|');

const interpolation = rule(/#\{/, Str.Interpol, push('interpolation'));
const expansions = [
  interpolation,
  rule(/\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|u\{[\da-fA-F]+\}|[^])/, Str.Escape),
];
const quoted = (quote: string, token: Token): Rules => [
  rule(re`${quote}`, token, pop),
  expansions,
  rule(/[^"'\\#]+|[^]/, token),
];

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      hashComment,
      rule(/^(?:iex|\.\.\.)(?:\([\w@.-]+\)\d*)?>/, Generic.Prompt),
      rule(/"""/, Str.Doc, push('heredoc')),
      rule(/'''/, Str.Single, push('charlistHeredoc')),
      rule(re`(?:${name}|"[^"\\#\n]*"|'[^'\\#\n]*'):(?=\s|$)`, Str.Symbol),
      rule(/"/, Str.Double, push('string')),
      rule(/'/, Str.Single, push('charlist')),
      rule(re`~r${opener}`, openDelimited(Str.Regex, 'regex', false)),
      rule(re`~[a-z]${opener}`, openDelimited(Str.Other, 'sigil', false)),
      rule(/~S"""[^]*?^[ \t]*"""/, Str.Doc),
      rule(/~[A-Z][A-Z\d]*(?:"""[^]*?^[ \t]*"""|'''[^]*?^[ \t]*''')[a-zA-Z\d]*/, Str.Heredoc),
      rule(re`~[A-Z][A-Z\d]*(?:${rawBody})[a-zA-Z\d]*`, Str.Other),
      rule(/\?(?:\\[^]|[\ud800-\udbff].|\S)/, Str.Char),
      rule(/:"/, Str.Symbol, push('atom')),
      rule(
        re`:(?:${identifier}(?:@[\w${wide}]*)?[?!]?|'[^'\n]*'|<<>>|\.\.//|%?\{\}|%|${operator})`,
        Str.Symbol,
      ),
      rule(re`@${name}|&\d+`, Variable),
      rule(/0x[\da-fA-F_]+/, Num.Hex),
      rule(/0b[01_]+/, Num.Bin),
      rule(/0o[0-7_]+/, Num.Oct),
      rule(re`${digits}\.${digits}(?:[eE][+-]?\d+)?`, Num.Float),
      rule(digits, Num.Integer),
      rule(/[A-Z]\w*/, Name.Constant),
      rule(re`${name}(?=\()`, words(keywords, Name.Function)),
      rule(re`(\.)(?![A-Z])(${name})(?=\()`, [Operator, Name.Function]),
      rule(re`(\.)(?![A-Z])(${name})`, [Operator, Name]),
      rule(name, words(keywords, Name)),
      rule(/<<(?![<~])|>>(?!>)/, Punctuation),
      rule(operator, Operator),
      rule(/[()[\]{},;:%~?\\$`…]/, Punctuation),
    ],
    definition: [
      rule(/[ \t]+/, Text),
      rule(name, words([[Keyword, 'unquote']], Name.Function), pop),
      otherwise(pop),
    ],
    string: quoted('"', Str.Double),
    charlist: quoted("'", Str.Single),
    atom: quoted('"', Str.Symbol),
    heredoc: quoted('"""', Str.Doc),
    charlistHeredoc: quoted("'''", Str.Single),
    sigil: delimited(Str.Other, expansions, goto('sigilModifiers')),
    sigilModifiers: [rule(/[a-zA-Z\d]*/, Str.Other, pop)],
    regex: delimited(Str.Regex, [interpolation], goto('regexModifiers')),
    regexModifiers: [rule(/[a-zA-Z]*/, Str.Regex, pop)],
    interpolation: [rule(/\}/, Str.Interpol, pop), include('nesting')],
    braces: [rule(/\}/, Punctuation, pop), include('nesting')],
    nesting: [rule(/\{/, Punctuation, push('braces')), include('root')],
  },
});
