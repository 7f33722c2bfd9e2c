import {
  Comment,
  Name,
  Num,
  Punctuation,
  Str,
  Text,
  Variable,
  anyCaseWords,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Meta,
  type Rules,
  type Token,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'BibTeX',
  aliases: ['bib', 'biblatex'],
  filenames: ['*.bib', '*.bibtex'],
  mimetypes: ['text/x-bibtex'],
};

const name = /[^\s"#%'(),={}@]+/;
const months = 'jan feb mar apr may jun jul aug sep oct nov dec';

/** Braces must balance, even after a backslash. */
const braced = (state: string, token: Token): Rules => [
  rule(/\{/, token, push(state)),
  rule(/\}/, token, pop),
  rule(/[^{}]+/, token),
];

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/@comment\s*\{/i, Comment, push('comment')),
      rule(/@comment\s*\([^)]*\)?/i, Comment),
      rule(/(@(?:string|preamble))(\s*)([{(])/i, [Name.Class, Text, Punctuation], push('fields')),
      rule(/(@[\w-]+)(\s*)([{(])/, [Name.Class, Text, Punctuation], push('fields', 'key')),
      rule(/^(?=[ \t]*\w+[ \t]*=[ \t]*[{"\d])|(?<![^])(?=\w+ *=)/, Text, push('fields')),
      rule(/%.*|[^@\n]+|@/, Comment),
    ],
    key: [rule(/\s+/, Text), rule(/[^\s,{}=]+(?![^\s,}])/, Name.Label, pop), otherwise(pop)],
    fields: [
      rule(/[})]|(?=@)/, Punctuation, pop),
      rule(/\s+/, Text),
      rule(/%.*/, Comment),
      rule(/[,=#('…]|\.\.\./, Punctuation),
      rule(/\{/, Str, push('braced')),
      rule(/"/, Str, push('quoted')),
      rule(re`${name}(?=\s*=)`, Name.Attribute),
      rule(/\d+\b/, Num),
      rule(name, anyCaseWords([[Name.Builtin, months]], Variable)),
    ],
    quoted: [rule(/"/, Str, pop), rule(/\{/, Str, push('braced')), rule(/(?:[^"{\\]|\\"?)+/, Str)],
    braced: braced('braced', Str),
    comment: braced('comment', Comment),
  },
});
