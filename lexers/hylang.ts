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
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { atomEnd, discardedForm, semicolonComment, symbols } from './common/lisp-reader.ts';

export const meta: Meta = {
  title: 'Hy',
  aliases: ['hy'],
  filenames: ['*.hy'],
  mimetypes: ['text/x-hy', 'application/x-hy'],
  interpreters: ['hy'],
};

const forms: WordList[] = [
  [
    Keyword,
    `and annotate assert await break chainc continue del dfor do do-mac else eval-and-compile
    eval-when-compile except finally for get gfor global if import in is is-not let lfor match
    nonlocal not not-in or quasiquote quote raise require return sfor try unpack-iterable
    unpack-mapping unquote unquote-splice while with yield`,
  ],
  [Keyword.Declaration, 'defclass defmacro defn defreader deftype fn setv setx'],
  [Keyword.Constant, 'True False None Inf NaN'],
  [
    Name.Builtin,
    `!= % & * ** *= + += - -= -> ->> . / // /= < << <= = > >= >> @ ^ | abs all any bin bnot bool
    bytes callable chr cond cut dict dir divmod enumerate eval filter float format frozenset getattr
    hasattr hash hex id input int isinstance issubclass iter len list map max min next object oct
    open ord pow print range repr reversed round set setattr slice sorted str sum super tuple type
    when zip`,
  ],
];

const symbolPart = /[^\s()[\]{}";'`~]/;
const symbol = re`(?![#:])${symbolPart}+`;
const digits = /\d[\d_,]*/;

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      semicolonComment,
      rule(/(?<![^])#!.*/, Comment.Hashbang),
      rule(/#_/, Comment, push('discarded')),
      rule(/(?:r?[ft]|[ft]r)"/, Str, push('formatString')),
      rule(/(?:r?b|b?r)?"(?:[^"\\]|\\[^])*"?/, Str),
      rule(/#\[([^[\]\n]*)\[[^]*?(?:\]\1\]|(?![^]))/, Str),
      rule(re`[+-]?0[xX][\da-fA-F_,]+${atomEnd}`, Num.Hex),
      rule(re`[+-]?0[oO][0-7_,]+${atomEnd}`, Num.Oct),
      rule(re`[+-]?0[bB][01_,]+${atomEnd}`, Num.Bin),
      rule(re`[+-]?${digits}(?!${symbolPart})`, Num.Integer),
      rule(
        re`[+-]?(?:${digits}(?:\.[\d_,]*)?|\.${digits})(?:[eE][+-]?\d+)?(?:(?:[+-][\d.]+)?[jJ])?${atomEnd}`,
        Num.Float,
      ),
      rule(re`:${symbolPart}*`, Name.Constant),
      rule(re`'${symbol}`, Str.Symbol),
      symbols(symbol, forms, Name),
      rule(/#(?:\*\*?|\^)?|~@?|['`]/, Operator),
      rule(/[()[\]{}]/, Punctuation),
    ],
    formatString: [
      rule(/"/, Str, pop),
      rule(/\{\{|\}\}|\\(?:N\{[\w -]+\}|[^])/, Str.Escape),
      rule(/\{/, Str.Interpol, push('field')),
      rule(/[^"\\{}]+|[^]/, Str),
    ],
    field: [
      rule(/\}/, Str.Interpol, pop),
      rule(/\{/, Punctuation, push('braces')),
      include('root'),
    ],
    braces: [rule(/\}/, Punctuation, pop), include('field')],
    ...discardedForm(/#_/),
  },
});
