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
  type Token,
  type WordList,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'Factor',
  filenames: ['*.factor'],
  mimetypes: ['text/x-factor'],
  interpreters: ['factor'],
};

// Only white space divides words, and a parsing word decides how the next ones are read.
const vocabulary: WordList[] = [
  [
    Keyword,
    `: :: ALIAS: CONSTANT: DEFER: GENERIC: GENERIC#: HELP: HOOK: IDENTITY-MEMO: MACRO: MACRO:: MAIN:
    MATH: MEMO: MEMO:: POSTPONE: PRIMITIVE: SYMBOL: SYNTAX: TYPED: TYPED:: FORGET: \\`,
    push('wordName'),
  ],
  [Keyword, 'M: M:: M\\', push('wordName', 'className')],
  [Keyword, 'C:', push('className', 'wordName')],
  [Keyword, 'TUPLE: ERROR: BUILTIN:', push('slots', 'className')],
  [
    Keyword,
    'ENUM: INSTANCE: INTERSECTION: MIXIN: PREDICATE: SINGLETON: STRUCT: UNION: UNION-STRUCT:',
    push('className'),
  ],
  [Keyword, 'SYMBOLS: SINGLETONS:', push('symbols')],
  [Keyword.Namespace, 'USING:', push('vocabularies')],
  [
    Keyword.Namespace,
    'EXCLUDE: FROM: IN: QUALIFIED: QUALIFIED-WITH: UNUSE: USE:',
    push('vocabulary'),
  ],
  [Keyword.Namespace, '<PRIVATE PRIVATE>'],
  [
    Keyword,
    '; :> << >> call-next-method delimiter deprecated final flushable foldable inline recursive',
  ],
  [Name.Function, '( call( execute(', push('stackEffect')],
  [Name.Constant, 't f'],
  [Operator, '+ - * / ^ = < > <= >= /f /i /mod'],
  [
    Name.Builtin,
    `-rot 2bi 2bi* 2bi@ 2curry 2dip 2drop 2dup 2each 2keep 2map 2nip 2over 2tri 3append 3bi 3curry
    3dip 3drop 3dup 3keep 3tri 4dip 4drop 4dup 1array 2array 3array 4array 1string <array> <iota>
    <reversed> <slice> <string> <vector> >alist >array >bignum >fixnum >float >integer >string
    >vector ? ?at ?first ?if ?last ?nth abs accumulate all? and any? append append! array? assert=
    assoc-each assoc-filter assoc-find assoc-map assoc-size assoc-union at at* at+ bi bi* bi-curry
    bi@ bitand bitnot bitor bitxor bl boa both? but-last cache call case change change-at
    change-nth cleanup clear cleave clone compose concat cond count counter curry cut dec delete-at
    dip do drop dup dupd each each-index each-integer either? empty? eq? equal? even? execute
    filter finally find find-last first first2 first3 flip float? flush fourth get get-global glue
    harvest hashcode head head* head? if if* if-empty if-zero ignore-errors inc index integer? iota
    join keep key? keys last length like log2 loop map map-as map-index map-reduce member? mod
    most neg new nip nl not nth number= number? odd? of off on or over partition pick pop prefix
    prepend prepose print product push push-all read read-until read1 readln recip recover reduce
    reject rem remove replicate rest rethrow reverse rot second set set-at set-global set-nth sgn
    shift sift spread sq string? subseq suffix sum surround swap swapd tail tail* tail? third
    throw times tri tri* tri@ trim tuck unclip unless unless* unless-empty until unzip values when
    when* when-empty while with with-input-stream with-output-stream with-scope with-variable
    wrapper? write write1 xor zero? zip`,
  ],
];

const word = /\S+/;
const end = rule(/;(?!\S)/, Keyword, pop);
const digits = /\d(?:[\d,]*\d)?/;
const number = (pattern: RegExp, token: Token) => rule(re`[+-]?${pattern}(?!\S)`, token);
const blank = include('blank');

export default lexer({
  states: {
    root: [
      blank,
      rule(/"""[^]*?(?:"""|(?![^]))/, Str),
      rule(/(?:[A-Z]+(?="\s))?"/, Str, push('string')),
      rule(/\[(=*)\[\s[^]*?(?:\]\1\]|(?![^]))/, Str),
      rule(/(STRING:)( +)(\S+)(\n[^]*?(?=^;$|(?![^])))/, [
        Keyword,
        Text,
        Name.Function,
        Str.Heredoc,
      ]),
      rule(/R\/ (?:[^/\\\n]|\\.)*\/[a-z-]*/, Str.Regex),
      rule(/CHAR: +\S+/, Str.Char),
      number(/0[xX][\da-fA-F,]+(?:\.[\da-fA-F]*)?(?:[pP][+-]?\d+)?/, Num.Hex),
      number(/0[oO][0-7,]+/, Num.Oct),
      number(/0[bB][01,]+/, Num.Bin),
      number(digits, Num.Integer),
      number(re`(?:${digits}(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?`, Num.Float),
      number(/\d+(?:[+-]\d+)?\/\d+\.?/, Num),
      rule(word, words(vocabulary)),
      // By convention, any other parsing word that takes arguments is spelled like this.
      rule(/[A-Z][A-Z\d-]*::?(?!\S)/, Keyword),
      rule(word, Name),
    ],
    blank: [
      rule(/\s+/, Text),
      rule(/(?<![^])#!.*/, Comment.Hashbang),
      rule(/#?!(?!\S).*/, Comment),
      rule(/!\[(=*)\[\s[^]*?(?:\]\1\]|(?![^]))|\/\*\s[^]*?(?:\*\/|(?![^]))/, Comment.Multiline),
    ],
    string: [
      rule(/"/, Str, pop),
      rule(/\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{6}|u\{[\w-]+\}|[^])/, Str.Escape),
      rule(/[^"\\]+|\\/, Str),
    ],
    wordName: [rule(/\s+/, Text), rule(word, Name.Function, pop)],
    className: [blank, rule(word, Name.Class, pop)],
    vocabulary: [blank, rule(word, Name.Namespace, pop)],
    vocabularies: [blank, end, rule(word, Name.Namespace)],
    symbols: [blank, end, rule(word, Name.Function)],
    slots: [
      blank,
      end,
      rule(/<(?!\S)/, Punctuation, push('className')),
      rule(/\{(?!\S)/, Text, push('slotOptions')),
      rule(word, Variable),
    ],
    slotOptions: [
      rule(/\}(?!\S)/, Text, pop),
      rule(/[A-Z]*\{(?!\S)/, Text, push('slotOptions')),
      rule(/(?:initial:|read-only)(?!\S)/, Keyword),
      include('root'),
    ],
    stackEffect: [
      rule(/\s+/, Text),
      rule(/!(?!\S).*/, Comment),
      rule(
        word,
        words(
          [
            [Name.Function, '(', push('stackEffect')],
            [Name.Function, ')', pop],
            [Name.Function, '--'],
          ],
          Variable,
        ),
      ),
    ],
  },
});
