import {
  Comment,
  Keyword,
  Name,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  lexer,
  push,
  re,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import {
  atomEnd,
  discardedForm,
  insideBarComment,
  insideString,
  opensBarComment,
  semicolonComment,
  symbols,
} from './common/lisp-reader.ts';
import { decimal, numbers } from './common/scheme-numbers.ts';
import { procedures, syntax } from './common/scheme-words.ts';

export const meta: Meta = {
  title: 'Racket',
  aliases: ['rkt'],
  filenames: ['*.rkt', '*.rktd', '*.rktl'],
  mimetypes: ['text/x-racket', 'application/x-racket'],
  interpreters: ['racket'],
  signature: /^#lang (?:typed\/)?racket\b/m,
};

const loops = `for for* for*/and for*/first for*/fold for*/hash for*/list for*/or for*/sum
  for*/vector for/and for/first for/fold for/foldr for/hash for/hasheq for/last for/list for/lists
  for/or for/product for/set for/sum for/vector`;

const standard: WordList[] = [
  [Keyword, `${syntax} ${loops}`],
  [
    Keyword,
    `#%app #%datum #%module-begin #%top -> ->* ->i ... _ all-defined-out all-from-out augment
    begin-for-syntax begin0 class class* combine-in contract-out define-for-syntax define-logger
    define-match-expander define-signature define-struct define-syntax-rule define-syntaxes
    define-unit define/augment define/contract define/match define/override define/private
    define/public except-in except-out field for-label for-meta for-syntax for-template inherit
    inherit-field init init-field instantiate interface lazy let/cc let/ec letrec-values local
    match match* match-define match-lambda match-let match-let* mixin module module* module+ new
    only-in parameterize* prefix-in prefix-out provide provide/contract quasisyntax/loc
    quote-syntax rename-in rename-out require send send* set!-values struct struct-copy struct-out
    submod super super-new syntax-case* syntax/loc this unit unsyntax unsyntax-splicing
    with-continuation-mark with-handlers`,
  ],
  [Name.Builtin, procedures],
  [
    Name.Builtin,
    `add1 and/c andmap any/c append* append-map argmax argmin box box? build-list build-path
    build-string build-vector bytes bytes->string/utf-8 bytes-append bytes-length bytes-ref bytes?
    compose const curry current-directory custodian-shutdown-all displayln drop empty empty? eof
    eprintf exact-nonnegative-integer? exn-message exn:fail? false file-exists? filter-map
    filter-not findf first flatten flush-output foldl foldr fprintf free-identifier=?
    generate-temporaries gensym hash hash->list hash-count hash-has-key? hash-keys hash-ref
    hash-remove hash-remove! hash-set hash-set! hash-update hash-values hash? hasheq identity
    in-hash in-lines in-list in-naturals in-range in-string in-vector keyword? last list* listof
    make-bytes make-custodian make-hash make-hasheq make-list null or/c ormap partition
    path->string path-string? path? pi print printf println raise-argument-error
    raise-arguments-error raise-syntax-error random range regexp regexp-match regexp-match?
    regexp-replace regexp-replace* remove remove-duplicates rest second set set-add set-box!
    set-member? sleep sort sqr string->bytes/utf-8 string-contains? string-join string-prefix?
    string-replace string-split string-trim sub1 sync syntax->list syntax-e syntax-property syntax?
    take third thread true unbox void void? write-bytes ~a ~r ~s ~v`,
  ],
];

const symbol = /(?:#%|(?!#))(?:[^\s()[\]{}",'`;\\|]|\\[^]|\|[^|\n]*\|)+|\|/;

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      semicolonComment,
      opensBarComment,
      rule(/#;/, Comment, push('discarded')),
      rule(/#![ /](?:\\\n|.)*/, Comment.Hashbang),
      rule(/(#lang |#!)([\w+/-]+)/, [Keyword.Namespace, Name.Namespace]),
      rule(/#reader/, Keyword.Namespace),
      rule(/#<<(.+)$(?:[^]*?\n\1$|[^]*)/, Str.Heredoc),
      rule(/#[rp]x#?"(?:[^"\\]|\\[^])*"?/, Str.Regex),
      rule(/#?"/, Str, push('string')),
      rule(/#\\(?:[uU][\da-fA-F]{1,8}|[0-7]{3}|[a-zA-Z]+|[^])/, Str.Char),
      numbers,
      rule(re`#(?:true|false|[tfTF])${atomEnd}`, Name.Constant),
      rule(re`['\x60](?!${decimal})${symbol}`, Str.Symbol),
      rule(re`#:${symbol}`, Keyword.Declaration),
      rule(re`\.${atomEnd}`, Operator),
      symbols(symbol, standard, Variable),
      rule(/#(?:hash(?:eqv?|alw)?|f[lx]\d*|c[is]|[s&]|\d+[=#]?)?|,@?|['`\\]/, Operator),
      rule(/[()[\]{}]/, Punctuation),
    ],
    string: insideString(/\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8}|[^])/),
    comment: insideBarComment,
    ...discardedForm(/#;/),
  },
});
