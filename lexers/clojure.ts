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
  push,
  re,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import {
  atomEnd,
  discardedForm,
  insideString,
  semicolonComment,
  symbols,
} from './common/lisp-reader.ts';

export const meta: Meta = {
  title: 'Clojure',
  aliases: ['clj', 'cljs', 'cljc', 'clojurescript', 'edn', 'bb'],
  filenames: ['*.clj', '*.cljs', '*.cljc', 'build.boot', '*.edn', '*.bb', '*.cljd', '*.cljx'],
  mimetypes: [
    'text/x-clojure',
    'application/x-clojure',
    'text/x-clojurescript',
    'application/x-clojurescript',
    'application/edn',
  ],
  interpreters: ['clojure', 'clj', 'bb'],
  signature: /^\(ns [\w.-]+\s+\(:require\b/m,
};

const forms: WordList[] = [
  [
    Keyword,
    `catch def definline definterface defmacro defmethod defmulti defn defn- defonce defprotocol
    defrecord defstruct deftype do finally fn for if let letfn loop monitor-enter monitor-exit new
    ns quote recur set! throw try var`,
  ],
  [Name.Constant, 'nil true false'],
  [Operator, '&'],
  [
    Name.Builtin,
    `* + - -> ->> . .. / < <= = == > >= agent aget alength alias alter and apply array-map as-> aset
    assert assoc assoc-in atom await bean binding bit-and bit-not bit-or bit-shift-left
    bit-shift-right bit-xor boolean butlast byte case cast char class comment commute comp
    comparator compare complement concat cond cond-> cond->> condp conj cons constantly contains?
    count cycle dec declare delay deref disj dissoc distinct doall dorun doseq dosync dotimes doto
    double drop drop-while empty? ensure eval even? every? false? ffirst filter filterv find first
    float flush fnil format frequencies future gensym get get-in group-by hash-map hash-set
    identical? identity if-let if-not if-some import in-ns inc instance? int interleave interpose
    into into-array iterate juxt keep key keys keyword keyword? last lazy-cat lazy-seq line-seq
    list list* load load-file locking long macroexpand macroexpand-1 make-array map map-indexed
    map? mapcat mapv max max-key memfn merge merge-with meta min min-key mod name namespace neg?
    newline next nil? not not-any? not-every? not= nth nthrest odd? or partial partition peek pop
    pos? pr pr-str print print-str println prn proxy quot rand rand-int range re-find re-matches
    re-pattern re-seq read read-line read-string reduce reduce-kv ref ref-set refer reify rem
    remove repeat replace require reset! resolve rest reverse rseq second select-keys send send-off
    seq seq? set short slurp some some-> some->> some? sort sort-by sorted-map sorted-set spit
    split-at split-with str string? subs subvec swap! symbol symbol? take take-nth take-while time
    to-array transduce tree-seq true? update update-in use val vals vec vector vector? when
    when-first when-let when-not when-some with-meta with-open with-out-str zero? zipmap`,
  ],
];

const symbolPart = /[^\s()[\]{}",;@^`~\\]/;
const symbol = re`[^\s()[\]{}",;@^\x60~\\#':]${symbolPart}*`;

export default lexer({
  states: {
    root: [
      rule(/[\s,]+/, Text),
      semicolonComment,
      rule(/#!.*/, Comment.Hashbang),
      rule(/#_/, Comment, push('discarded')),
      rule(/"/, Str, push('string')),
      rule(/#"(?:[^"\\]|\\[^])*"?/, Str.Regex),
      rule(
        /\\(?:newline|space|tab|formfeed|backspace|return|u[\da-fA-F]{4}|o[0-7]{1,3}|[^]?)/,
        Str.Char,
      ),
      rule(re`[+-]?0[xX][\da-fA-F]+N?${atomEnd}`, Num.Hex),
      rule(re`[+-]?\d+(?:N|\/\d+|[rR][\da-zA-Z]+)?${atomEnd}`, Num.Integer),
      rule(re`[+-]?\d+(?:\.\d*)?(?:[eE][+-]?\d+)?M?${atomEnd}|##(?:-?Inf|NaN)`, Num.Float),
      rule(re`:${symbolPart}*`, Name.Constant),
      rule(re`'${symbol}`, Str.Symbol),
      rule(re`(#')(${symbol})`, [Operator, Str.Symbol]),
      rule(re`(?<=\()(defn-?|defmacro|defmethod|defmulti)( +)(${symbol})`, [
        Keyword,
        Text,
        Name.Function,
      ]),
      symbols(symbol, forms, Name),
      rule(/#(?:'|\?@?|=)?|[@^`~']/, Operator),
      rule(/[()[\]{}]/, Punctuation),
    ],
    string: insideString(/\\(?:u[\da-fA-F]{4}|[0-7]{1,3}|.)/),
    ...discardedForm(/#_/),
  },
});
