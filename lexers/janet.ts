import {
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
import { hashComment } from './common/comments.ts';
import { atomEnd, insideString, symbols } from './common/lisp-reader.ts';

export const meta: Meta = {
  title: 'Janet',
  aliases: ['jdn'],
  filenames: ['*.janet', '*.jdn'],
  mimetypes: ['text/x-janet', 'application/x-janet'],
  interpreters: ['janet'],
};

const core: WordList[] = [
  [Keyword, 'break def do fn if quasiquote quote set splice unquote upscope var while'],
  [Name.Constant, 'nil true false'],
  [
    Keyword.Reserved,
    `% %= * *= + ++ += - -- -= -> ->> -?> -?>> / /= < <= = > >= abstract? accumulate accumulate2
    all and any? apply array array? as-> as-macro as?-> assert assertf band blshift bnot boolean?
    bor brshift buffer buffer? bxor bytes? cancel case catseq cfunction? chr cli-main cmp comment
    comp compare compare< compare<= compare= compare> compare>= compif compile complement comptime
    compwhen cond coro count curenv dec deep-not= deep= def- default defdyn defer defmacro
    defmacro- defn defn- delay describe dictionary? distinct div doc dofile drop drop-until
    drop-while dyn each eachk eachp edefer empty? eprin eprinf eprint eprintf error errorf eval
    eval-string even? every? false? fiber? filter find find-index first flatten flatten-into flush
    flycheck for forever forv freeze frequencies from-pairs function? generate gensym get get-in
    getline getproto group-by has-key? has-value? hash idempotent? identity if-let if-not if-with
    import import* in inc index-of indexed? int? interleave interpose invert juxt keep keep-syntax
    keys keyword keyword? kvs label last length lengthable? let load-image loop macex macex1
    maclintf make-env make-image map mapcat marshal match max max-of mean memcmp merge merge-into
    merge-module min min-of mod nan? nat? native neg? next nil? not not= number? odd? one? or
    pairs parse partial partition partition-by pos? postwalk pp prewalk prin prinf print printf
    product prompt propagate protect put put-in quit range reduce reduce2 repeat repl require
    resume return reverse reverse! run-context scan-number seq setdyn signal slice slurp some sort
    sort-by sorted sorted-by spit stderr stdin stdout string string? struct struct? sum symbol
    symbol? table table? tabseq take take-until take-while thaw toggle trace tracev true? truthy?
    try tuple tuple? type unless unmarshal untrace update update-in use values var- varfn walk
    when when-let when-with with with-dyns with-env with-syms with-vars xprin xprinf xprint
    xprintf yield zero? zipcoll`,
  ],
];

const libraries =
  'array buffer bundle debug ev ffi fiber file filewatch int math module net os parser peg string struct table tuple';
const symbolPart = /[^\s()[\]{}"#',;`|~\\]/;
const symbol = re`(?!@[([{])${symbolPart}+`;

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      hashComment,
      rule(/@?"/, Str.Double, push('string')),
      rule(/@?(`+)(?!`)[^]*?(?:\1|(?![^]))/, Str.Heredoc),
      rule(re`[+-]?0x[\da-fA-F_.]+(?:p[+-]?\d+)?(?::[nsu])?${atomEnd}`, Num.Hex),
      // Every number is a double, whatever its radix.
      rule(
        re`[+-]?(?:\d\d?r[\w.]+|(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:[eE][+-]?\d+)?)(?:&[+-]?\w+)?(?::[nsu])?${atomEnd}`,
        Num.Float,
      ),
      rule(re`:${symbolPart}*`, Keyword.Constant),
      rule(re`(?:${libraries.replaceAll(' ', '|')})\/${symbolPart}+`, Name.Builtin),
      symbols(symbol, core, Name),
      rule(/[',;|~\\]/, Operator),
      rule(/[@()[\]{}]/, Punctuation),
    ],
    string: insideString(/\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{6}|.)/, Str.Double),
  },
});
