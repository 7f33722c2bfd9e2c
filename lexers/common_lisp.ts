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
  anyCaseWords,
  lexer,
  re,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import {
  atomEnd,
  insideBarComment,
  opensBarComment,
  semicolonComment,
} from './common/lisp-reader.ts';

export const meta: Meta = {
  title: 'Common Lisp',
  aliases: ['cl', 'common-lisp', 'commonlisp', 'elisp', 'emacs-lisp', 'emacs', 'lisp'],
  filenames: ['*.cl', '*.lisp', '*.asd', '*.el', '*.lsp', '.emacs'],
  mimetypes: ['text/x-common-lisp', 'text/x-elisp', 'application/x-elisp'],
  interpreters: ['sbcl', 'clisp', 'ccl', 'ecl', 'emacs'],
  signature: /^\(in-package [:#"]|^\(defpackage /m,
};

const standard: WordList[] = [
  [
    Keyword,
    `block catch declare eval-when flet function go if labels lambda let let* load-time-value
    locally macrolet multiple-value-call multiple-value-prog1 progn progv quote return-from setq
    symbol-macrolet tagbody the throw unwind-protect &allow-other-keys &aux &body &environment &key
    &optional &rest &whole dynamic-extent ftype ignorable ignore inline notinline optimize special
    type`,
  ],
  // Emacs Lisp's own forms.
  [
    Keyword,
    `condition-case defalias defconst defcustom defface defgroup defsubst defvar-local interactive
    save-current-buffer save-excursion save-restriction setq-default setq-local while`,
  ],
  [Name.Constant, 'nil t'],
  [
    Name.Builtin,
    `* + - / /= 1+ 1- < <= = > >= abort abs acons acos acosh add-method adjoin adjust-array
    adjustable-array-p allocate-instance alpha-char-p alphanumericp and append apply apropos
    apropos-list aref arithmetic-error array array-dimension array-dimensions array-displacement
    array-element-type array-has-fill-pointer-p array-in-bounds-p array-rank array-row-major-index
    array-total-size arrayp ash asin asinh assert assoc assoc-if assoc-if-not atan atanh atom
    base-char base-string bignum bit bit-and bit-andc1 bit-andc2 bit-eqv bit-ior bit-nand bit-nor
    bit-not bit-orc1 bit-orc2 bit-vector bit-vector-p bit-xor boole boolean both-case-p boundp break
    broadcast-stream built-in-class butlast byte byte-position byte-size caaaar caaadr caaar caadar
    caaddr caadr caar cadaar cadadr cadar caddar cadddr caddr cadr call-method call-next-method car
    case ccase cdaaar cdaadr cdaar cdadar cdaddr cdadr cdar cddaar cddadr cddar cdddar cddddr cdddr
    cddr cdr ceiling cell-error cell-error-name cerror change-class char char-code char-code-limit
    char-downcase char-equal char-greaterp char-int char-lessp char-name char-not-equal
    char-not-greaterp char-not-lessp char-upcase char/= char< char<= char= char> char>= character
    characterp check-type cis class class-name class-of clear-input clear-output close clrhash
    code-char coerce compile compile-file compile-file-pathname compiled-function
    compiled-function-p compiler-macro-function complement complex complexp
    compute-applicable-methods compute-restarts concatenate concatenated-stream cond condition
    conjugate cons consp constantly constantp continue control-error copy-alist copy-list
    copy-pprint-dispatch copy-readtable copy-seq copy-structure copy-symbol copy-tree cos cosh count
    count-if count-if-not ctypecase decf declaim decode-float decode-universal-time defclass
    defconstant defgeneric define-compiler-macro define-condition define-method-combination
    define-modify-macro define-setf-expander define-symbol-macro defmacro defmethod defpackage
    defparameter defsetf defstruct deftype defun defvar delete delete-duplicates delete-file
    delete-if delete-if-not delete-package denominator deposit-field describe describe-object
    destructuring-bind digit-char digit-char-p directory directory-namestring disassemble
    division-by-zero do do* do-all-symbols do-external-symbols do-symbols documentation dolist
    dotimes double-float dpb dribble ecase echo-stream eighth elt encode-universal-time end-of-file
    endp enough-namestring ensure-directories-exist ensure-generic-function eq eql equal equalp
    error etypecase eval evenp every exp export expt extended-char fboundp fceiling fdefinition
    ffloor fifth file-author file-error file-length file-namestring file-position file-stream
    file-write-date fill fill-pointer find find-all-symbols find-class find-if find-if-not
    find-method find-package find-restart find-symbol finish-output first fixnum float float-digits
    float-precision float-radix float-sign floatp floor fmakunbound force-output format formatter
    fourth fresh-line fround ftruncate funcall function-lambda-expression functionp gcd
    generic-function gensym gentemp get get-decoded-time get-dispatch-macro-character
    get-internal-real-time get-internal-run-time get-macro-character get-output-stream-string
    get-properties get-setf-expansion get-universal-time getf gethash graphic-char-p handler-bind
    handler-case hash-table hash-table-count hash-table-p hash-table-size hash-table-test identity
    ignore-errors imagpart import in-package incf initialize-instance input-stream-p inspect integer
    integer-decode-float integer-length integerp interactive-stream-p intern
    internal-time-units-per-second intersection invoke-debugger invoke-restart
    invoke-restart-interactively isqrt keyword keywordp last lcm ldb ldb-test ldiff length
    lisp-implementation-type lisp-implementation-version list list* list-all-packages list-length
    listen listp load log logand logandc1 logandc2 logbitp logcount logeqv logical-pathname logior
    lognand lognor lognot logorc1 logorc2 logtest logxor long-float loop loop-finish lower-case-p
    machine-type macro-function macroexpand macroexpand-1 make-array make-broadcast-stream
    make-concatenated-stream make-condition make-dispatch-macro-character make-echo-stream
    make-hash-table make-instance make-instances-obsolete make-list make-load-form
    make-load-form-saving-slots make-method make-package make-pathname make-random-state
    make-sequence make-string make-string-input-stream make-string-output-stream make-symbol
    make-synonym-stream make-two-way-stream makunbound map map-into mapc mapcan mapcar mapcon
    maphash mapl maplist mask-field max member member-if member-if-not merge merge-pathnames method
    method-combination method-qualifiers min minusp mismatch mod most-negative-fixnum
    most-positive-fixnum muffle-warning multiple-value-bind multiple-value-list multiple-value-setq
    name-char namestring nbutlast nconc next-method-p nintersection ninth no-applicable-method
    no-next-method not notany notevery nreconc nreverse nset-difference nset-exclusive-or
    nstring-capitalize nstring-downcase nstring-upcase nsublis nsubst nsubst-if nsubst-if-not
    nsubstitute nsubstitute-if nsubstitute-if-not nth nth-value nthcdr null number numberp numerator
    nunion oddp open open-stream-p or otherwise output-stream-p package package-error package-name
    package-nicknames package-shadowing-symbols package-use-list package-used-by-list packagep
    pairlis parse-error parse-integer parse-namestring pathname pathname-device pathname-directory
    pathname-host pathname-match-p pathname-name pathname-type pathname-version pathnamep peek-char
    phase pi plusp pop position position-if position-if-not pprint pprint-dispatch pprint-fill
    pprint-indent pprint-linear pprint-logical-block pprint-newline pprint-pop pprint-tab prin1
    prin1-to-string princ princ-to-string print print-object print-unreadable-object probe-file
    proclaim prog prog* prog1 prog2 program-error provide psetf psetq push pushnew random
    random-state random-state-p rassoc rassoc-if rassoc-if-not ratio rational rationalize rationalp
    read read-byte read-char read-char-no-hang read-delimited-list read-from-string read-line
    read-preserving-whitespace read-sequence reader-error readtable readtable-case readtablep real
    realp realpart reduce reinitialize-instance rem remf remhash remove remove-duplicates remove-if
    remove-if-not remove-method remprop rename-file rename-package replace require rest restart
    restart-bind restart-case restart-name return revappend reverse room rotatef round
    row-major-aref rplaca rplacd satisfies sbit scale-float schar search second sequence
    serious-condition set set-difference set-dispatch-macro-character set-exclusive-or
    set-macro-character set-pprint-dispatch set-syntax-from-char setf seventh shadow
    shadowing-import shared-initialize shiftf short-float signal signed-byte signum simple-array
    simple-base-string simple-bit-vector simple-bit-vector-p simple-condition simple-error
    simple-string simple-string-p simple-type-error simple-vector simple-vector-p simple-warning sin
    single-float sinh sixth sleep slot-boundp slot-exists-p slot-makunbound slot-missing
    slot-unbound slot-value some sort special-operator-p sqrt stable-sort standard-char
    standard-char-p standard-class standard-generic-function standard-method standard-object step
    storage-condition store-value stream stream-element-type stream-error stream-external-format
    streamp string string-capitalize string-downcase string-equal string-greaterp string-left-trim
    string-lessp string-not-equal string-not-greaterp string-not-lessp string-right-trim
    string-stream string-trim string-upcase string/= string< string<= string= string> string>=
    stringp structure-class structure-object style-warning sublis subseq subsetp subst subst-if
    subst-if-not substitute substitute-if substitute-if-not subtypep svref sxhash symbol
    symbol-function symbol-name symbol-package symbol-plist symbol-value symbolp synonym-stream
    tailp tan tanh tenth terpri third time trace translate-logical-pathname translate-pathname
    tree-equal truename truncate two-way-stream type-error type-error-datum type-error-expected-type
    type-of typecase typep unbound-slot unbound-variable undefined-function unexport unintern union
    unless unread-char unsigned-byte untrace unuse-package upgraded-array-element-type
    upgraded-complex-part-type upper-case-p use-package use-value user-homedir-pathname values
    values-list vector vector-pop vector-push vector-push-extend vectorp warn warning when
    wild-pathname-p with-accessors with-compilation-unit with-condition-restarts
    with-hash-table-iterator with-input-from-string with-open-file with-open-stream
    with-output-to-string with-package-iterator with-simple-restart with-slots
    with-standard-io-syntax write write-byte write-char write-line write-sequence write-string
    write-to-string y-or-n-p yes-or-no-p zerop`,
  ],
];

// Emacs Lisp has no |quoted names|, so a bar without a partner on its line is a letter.
const symbol = /(?!#)(?:[^\s()[\]",'`;\\|]|\\[^]|\|[^|\n]*\|)+|\|/;

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      semicolonComment,
      opensBarComment,
      rule(/(?<![^])#!.*/, Comment.Hashbang),
      rule(/(?:#p)?"(?:[^"\\]|\\[^])*"?/i, Str),
      rule(/#\\(?:\w[\w+-]*|[^])/, Str.Char),
      // Emacs Lisp's characters. `?x` is left alone: in Common Lisp it is a pattern variable.
      rule(/\?(?:(?:\\[CMSHAs]-)+\\?.|\\.\w*|[";](?=[\s)\]]))/, Str.Char),
      rule(re`[+-]?\d+(?:\.|\/\d+)?${atomEnd}`, Num.Integer),
      rule(re`[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[defslDEFSL][+-]?\d+)?${atomEnd}`, Num.Float),
      rule(/#x[+-]?[\da-f/]+/i, Num.Hex),
      rule(/#o[+-]?[0-7/]+/i, Num.Oct),
      rule(/#b[+-]?[01/]+|#\d*\*[01]*/i, Num.Bin),
      rule(/#\d+r[+-]?[\da-z/]+/i, Num),
      rule(/#'/, Name.Function),
      rule(/#[+-]/, Comment.Preproc),
      rule(re`(?:#?:|')${symbol}`, Str.Symbol),
      rule(re`#\d*[=#.aAcCsS]?|,[@.]?|['\x60\\]|\.${atomEnd}`, Operator),
      rule(re`\*[^\s()[\]",'\x60;\\|*]+\*${atomEnd}`, Variable.Global),
      rule(symbol, anyCaseWords(standard, Variable)),
      rule(/[()[\]]/, Punctuation),
    ],
    comment: insideBarComment,
  },
});
