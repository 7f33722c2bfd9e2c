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
  opensBarComment,
  semicolonComment,
  symbols,
} from './common/lisp-reader.ts';
import { numbers } from './common/scheme-numbers.ts';
import { procedures, syntax } from './common/scheme-words.ts';

export const meta: Meta = {
  title: 'Scheme',
  aliases: ['scm', 'guile'],
  filenames: ['*.scm', '*.ss', '*.sld', '*.sps'],
  mimetypes: ['text/x-scheme', 'application/x-scheme'],
  interpreters: ['scheme', 'guile', 'csi', 'gosh', 'chibi-scheme', 'chez', 'gsi'],
  signature: /^\(define-module \(|^\(import \((?:scheme base|rnrs)\)/m,
};

const standard: WordList[] = [
  [Keyword, syntax],
  [
    Keyword,
    `cond-expand define* define-library define-macro define-module define-public define-record-type
    define-syntax-rule delay-force export guard import include include-ci lambda* letrec* library
    syntax-error use-modules`,
  ],
  [Name.Builtin, procedures],
  [
    Name.Builtin,
    `bytevector bytevector-append bytevector-copy bytevector-length bytevector-u8-ref
    bytevector-u8-set! bytevector? call-with-port close-port eof-object error-object-message exact
    floor/ flush-output-port get-output-string inexact list-copy list-set! make-bytevector make-list
    raise-continuable read-u8 set-car! set-cdr! square string->utf8 string->vector string-for-each
    string-map truncate/ utf8->string vector-for-each with-exception-handler write-u8`,
  ],
];

const symbol = /\|(?:[^|\\\n]|\\.)*\||[^\s()[\]{}",'`;#][^\s()[\]{}",`;]*/;

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      semicolonComment,
      opensBarComment,
      rule(/#;/, Comment, push('discarded')),
      // Guile closes its script header with `!#`.
      rule(/(?<![^])#![ /](?:[^]*?^!#|.*)/, Comment.Hashbang),
      rule(/^#!$[^]*?(?:!#|(?![^]))/, Comment.Multiline),
      rule(/#![\w-]+/, Comment),
      rule(/"(?:[^"\\]|\\[^])*"?/, Str),
      rule(/#\\(?:\w+|[^])/, Str.Char),
      numbers,
      rule(re`#(?:true|false|[tfTF]|nil)${atomEnd}`, Name.Constant),
      rule(re`'${symbol}|#\{.*?(?:\}#|$)`, Str.Symbol),
      rule(re`#:${symbol}`, Keyword.Declaration),
      rule(re`#(?:v?u8|\d+[=#])?|,@?|['\x60]|\.${atomEnd}`, Operator),
      symbols(symbol, standard, Variable),
      rule(/[()[\]{}]/, Punctuation),
    ],
    comment: insideBarComment,
    ...discardedForm(/#;/),
  },
});
