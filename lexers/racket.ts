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
    `absolute-path? add1 and/c andmap any/c append* append-map argmax argmin arithmetic-shift assf
    bitwise-and bitwise-ior bitwise-not bitwise-xor box box? build-list build-path build-string
    build-vector bytes bytes->list bytes->string/utf-8 bytes-append bytes-copy! bytes-length
    bytes-ref bytes-set! bytes=? bytes? call-with-continuation-prompt
    call-with-escape-continuation call-with-input-file* call-with-output-file* channel-get
    channel-put check-duplicates collection-path complete-path? compose cons/c const copy-file
    count current-command-line-arguments current-continuation-marks current-directory
    current-inexact-milliseconds current-namespace current-seconds current-thread curry
    custodian-shutdown-all delete-file dict-ref dict-set directory-exists? directory-list
    displayln drop drop-right dynamic-require empty empty? eof eprintf exact-nonnegative-integer?
    exact-positive-integer? exact-round exn-message exn:fail? exn? false fifth file-exists?
    file-position filter-map filter-not findf first fixnum? flat-contract flatten flonum?
    flush-output foldl foldr fourth fprintf free-identifier=? generate-temporaries gensym
    get-output-bytes get-output-string hash hash->list hash-copy hash-count hash-empty?
    hash-for-each hash-has-key? hash-keys hash-map hash-ref hash-ref! hash-remove hash-remove!
    hash-set hash-set! hash-update hash-update! hash-values hash/c hash? hasheq identity
    immutable? in-bytes in-hash in-lines in-list in-naturals in-port in-range in-set in-string
    in-value in-vector index-of keyword->string keyword? kill-thread last last-pair list*
    list->bytes list->set listof local-expand make-bytes make-channel make-custodian
    make-directory make-hash make-hasheq make-immutable-hash make-list make-semaphore
    make-struct-type make-struct-type-property make-weak-hash make-weak-hasheq memf
    namespace-require natural-number/c negate null object-name one-of/c open-input-bytes
    open-output-bytes or/c ormap partition path->complete-path path->string path-string? path?
    peek-byte pi pregexp print printf println procedure-arity procedure-arity-includes?
    raise-argument-error raise-arguments-error raise-syntax-error raise-type-error
    raise-user-error random range read-byte read-bytes read-syntax regexp regexp-match
    regexp-match* regexp-match-positions regexp-match? regexp-quote regexp-replace regexp-replace*
    regexp-split regexp? remove remove* remove-duplicates remq rest second semaphore-post
    semaphore-wait set set->list set-add set-box! set-count set-empty? set-member? set-remove
    set-union seteq simplify-path sleep sort split-at split-path sqr string->bytes/utf-8
    string->keyword string->path string-contains? string-join string-prefix? string-replace
    string-split string-suffix? string-trim struct? sub1 subbytes symbol<? sync syntax->list
    syntax-column syntax-e syntax-line syntax-local-introduce syntax-local-value syntax-position
    syntax-property syntax-source syntax-span syntax? system-type take take-right third thread
    thread-wait true unbox vector-copy! vectorof void void? write-byte write-bytes ~a ~r ~s ~v`,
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
