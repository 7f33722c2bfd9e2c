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
  embed,
  goto,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Callback,
  type Emitter,
  type Meta,
  type Rules,
  type Token,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { bracedCode } from './common/braced-code.ts';
import { hashComment } from './common/comments.ts';
import { declaredName, numbers } from './common/curly-syntax.ts';
import { heredocBodies, heredocEnd, queueHeredoc } from './common/queued-heredocs.ts';

export const meta: Meta = {
  title: 'Raku',
  aliases: ['perl6', 'pl6'],
  filenames: ['*.raku', '*.rakumod', '*.rakutest', '*.rakudoc', '*.p6', '*.pl6', '*.pm6'],
  mimetypes: ['text/x-raku', 'text/x-perl6'],
  interpreters: ['raku', 'rakudo'],
  signature: /^use v6(?:\.\w+)?;/m,
};

const keywords: WordList[] = [
  [Keyword, 'class enum grammar module package role subset', push('typeName')],
  [Keyword, 'macro method sub submethod', push('routineName')],
  [Keyword, 'import need no require use', push('moduleName')],
  [
    Keyword,
    `also anon augment constant default do does eager else elsif emit export for gather given handles
    has hides hyper if is last lazy let loop make multi my next of once only orwith our proceed proto
    quietly race react redo repeat return return-rw returns rw sink start state succeed supersede supply
    take take-rw temp trusts try unit unless until when whenever where while will with without BEGIN
    CATCH CHECK CLOSE COMPOSE CONTROL DOC END ENTER FIRST INIT KEEP LAST LEAVE NEXT POST PRE QUIT UNDO`,
  ],
  [Keyword.Constant, 'True False Nil Inf NaN Empty'],
  [
    Operator.Word,
    `after and andthen before but cmp coll div eq eqv ff fff gcd ge gt lcm le leg lt minmax mod ne not
    notandthen or orelse so unicmp x xor xx X Z`,
  ],
  [Name.Pseudo, 'self'],
  [
    Name.Class,
    `Any Array Associative Attribute Backtrace Bag BagHash Blob Block Bool Buf Callable Capture Channel
    Code Complex Cool Date DateTime Duration Exception Failure FatRat Grammar Hash Instant Int IO
    Iterable Iterator Junction List Lock Map Match Method Mix MixHash Mu Num Numeric Order Pair
    Parameter Positional Proc Promise Proxy Range Rat Real Regex Routine Scalar Seq Set SetHash
    Signature Slip Str Stringy Sub Supplier Supply Thread UInt Version Whatever WhateverCode`,
  ],
  [
    Name.Builtin,
    `abs all any
    await bag callsame callwith ceiling chars chdir chomp chop chr classify close comb cos dd defined die
    dir done elems EVAL exit exp fail first flat flip floor get grep index int int8 int16 int32 int64
    join keys kv lc lines log map max min mkdir nextsame nextwith none note now num num32 num64 one open
    ord pairs pick pop print printf prompt push put rand reduce reverse roll round run samewith say set
    shell shift sin sleep slip slurp sort splice split sprintf spurt sqrt str substr sum tan tc time trim
    uc uint uint8 uint16 uint32 uint64 unique unlink unshift values warn words zip`,
  ],
];

const letters = String.raw`A-Za-z_\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u1fff\u3041-\ud7ff`;
const word = re`[${letters}][\d${letters}]*(?:['-][${letters}][\d${letters}]*)*`;
const name = re`${word}(?:::${word})*`;
const angleKey = /<[^\s<>=][^<>\n]*>/;
const variable = re`[$@%&][!.^:=~]?(?:::)?${name}`;
/** Dynamic and compile-time variables, the last match or error, and captures. */
const specialVariable = re`[$@%&][*?]${name}|[$@]\d+|\$[/¢]|\$!(?![${letters}])|[$@]${angleKey}`;
const subscripts = re`(?:<<[^<>\n]+>>|${angleKey}|«[^«»\n]+»)*`;

/** Holds where a term may start, so that `/` and `<` open a literal there. */
const listWord =
  /and|comb|for|grep|if|is|match|not|or|return|say|so|split|unless|when|where|while|[XZ]/;
const beforeTerm = re`(?<=(?:^|[-=(,[{;:~!?&|+]|=>|\b${listWord})[ \t]*)(?<![$%][!/] *|\+\+ *)`;

const openers = '([{<«「｢“‘';
const closers = ')]}>»」｣”’';

/**
 * The lengths of the delimiter, the body and the closer of the literal at `from`. Brackets nest,
 * and may be repeated to make a longer delimiter.
 */
function measure(text: string, from: number, escapes: boolean) {
  const bracket = closers[openers.indexOf(text[from])];
  let width = 1;
  while (bracket && text[from + width] === text[from]) width++;
  const opener = text.slice(from, from + width);
  const closer = bracket?.repeat(width) ?? opener;
  let depth = 1;
  for (let at = from + width; at < text.length; at++) {
    if (escapes && text[at] === '\\') at++;
    else if (text.startsWith(closer, at)) {
      depth--;
      if (!depth) return { open: width, body: at - from - width, close: width };
      at += width - 1;
    } else if (text.startsWith(opener, at)) {
      depth++;
      at += width - 1;
    }
  }
  return { open: width, body: text.length - from - width, close: 0 };
}

/** A callback for the prefix of a literal whose author picks the delimiter. */
const delimited =
  (token: Token, { inside = token as Emitter, escapes = true } = {}): Callback =>
  (_, context) => {
    context.emit(token);
    const { open, body, close } = measure(context.text, context.position, escapes);
    context.emit(token, open);
    context.emit(inside, body);
    context.emit(token, close);
  };

/** In `s/a/b/` the middle slash also opens the second part. `s[a] = b` has no second part. */
const substitution: Callback = (_, context) => {
  context.emit(Str.Regex);
  const { text, position } = context;
  const first = measure(text, position, true);
  context.emit(Str.Regex, first.open + first.body);
  if (!first.close || openers.includes(text[position])) return context.emit(Str.Regex, first.close);
  const second = measure(text, context.position, true);
  context.emit(Str.Regex, second.open + second.body + second.close);
};

const heredoc: Callback = ([, prefix, tag], context) => {
  const state = /qq/.test(prefix) ? 'interpolatedHeredoc' : 'heredoc';
  queueHeredoc(context, { tag: tag.trim(), indented: true, state });
  context.emit(Str.Heredoc);
  context.go(push('heredocLine'));
};

const adverbs = /(?: ?:!?\w+(?:\([^()\n]*\))?)*/;
const delimiter = /(?= *[[{<«｢/]| +\(|[!"'|^~@%`] ?[^\s=])(?!<[=-]| +[</] )/;
const quoteWord = (words: RegExp) => re`${words}${adverbs}${delimiter} *`;
const anyVariable = re`${specialVariable}|${variable}`;
const postfix = re`${angleKey}|\[[^[\]\n"]*\]|(?:\.${word})+\([^()\n"]*\)`;
const interpolations = [
  rule(/\\(?:[xoc]\[[^[\]\n]*\]|x[\da-fA-F]+|[^])/, Str.Escape),
  rule(re`(?=\$)${anyVariable}${postfix}*|${anyVariable}${postfix}+`, Str.Interpol),
  rule(/\{/, Str.Interpol, push('interpolation')),
];
const interpolatedText = (token: Token): Rules => [
  interpolations,
  rule(/[^"”\\$@%{\n]+|[^]/, token),
];

export default lexer({
  states: {
    root: [
      rule(/[^\S\n]+|\n/, Text),
      include('comments'),
      include('quotes'),
      rule(re`${specialVariable}${subscripts}`, Variable.Global),
      rule(re`${variable}${subscripts}`, Variable),
      rule(/v\d+(?:\.[\w*]+)+\+?|v6\b|:\d+<[\w.]+>/, Num),
      numbers({ leadingPoint: true }),
      rule(re`(?<=[^.]\.[\^?+*]?|\w!)${name}`, Name.Function),
      rule(re`${word}(?=[ \t]*=>)`, Str.Symbol),
      rule(re`(?<![:\w]):!?${word}`, Str.Symbol, push('pairValue')),
      rule(re`(?:regex|rule|token)(?=\s+[${letters}]|\s*\{)`, Keyword, push('regexHeader')),
      rule(re`((?:pre|in|post|circum|postcircum)fix|term|trait_mod)(:)(<[^\n]+?>+|«[^»\n]+»)`, [
        Name.Function,
        Punctuation,
        Str,
      ]),
      rule(re`${name}(?=\()`, words(keywords, Name.Function)),
      rule(name, words(keywords, Name)),
      rule(/::?[DU_]\b/, Keyword.Pseudo),
      rule(/[()[\]{},;]/, Punctuation),
      rule(/[<>]+|\/\/|[^\s\w]/, Operator),
    ],
    comments: [
      rule(/(?<![^])#!.*/, Comment.Hashbang),
      rule(/#`(?=[([{<«「｢])/, delimited(Comment.Multiline, { escapes: false })),
      rule(/#[|=](?=[([{<«])/, delimited(Comment.Doc, { escapes: false })),
      rule(/#[|=] .*/, Comment.Doc),
      hashComment,
      rule(
        /(?<=^[ \t]*)=(?:finish\b[^]*|begin +([\w-]+)\b[^]*?(?:^[ \t]*=end +\1\b.*|(?![^])))/,
        Comment.Multiline,
      ),
      rule(/(?<=^[ \t]*)=[A-Za-z].*(?:\n[ \t]*\S.*)*/, Comment.Multiline),
    ],
    quotes: [
      rule(/'/, Str, push('singleQuoted')),
      rule(/["“„]/, Str, push('doubleQuoted')),
      rule(/‘[^‘’]*’|｢[^｢｣]*｣/, Str),
      rule(
        re`(?<![.!])((?:qq?|Q)(?: ?:\w+)*? ?:?(?:to|heredoc)(?::\w+)*) ?[/<'"[{|]([^\n/>'"\]}|]+)[/>'"\]}|]`,
        heredoc,
      ),
      rule(
        re`(?<![.!])${quoteWord(/qq(?:ww?|x)?/)}`,
        delimited(Str, { inside: embed('raku', { state: 'interpolated' }) }),
      ),
      rule(re`(?<![.!])${quoteWord(/q(?:ww?|x)?/)}`, delimited(Str)),
      rule(re`(?<![.!])${quoteWord(/Q(?:ww?|x)?/)}`, delimited(Str, { escapes: false })),
      rule(re`(?<![.!\\])${quoteWord(/ms?|rx/)}`, delimited(Str.Regex)),
      rule(re`(?<![.!\\])${quoteWord(/ss?|Ss?|tr|TR/)}`, substitution),
      rule(re`(?=/[^/=])${beforeTerm}/(?!\])`, Str.Regex, push('slashedRegex')),
      rule(re`(?=<|«)${beforeTerm}(?:<<[^<>]+>>|<(?![=-]|\])[^<>]*>|«[^«»]*»)`, Str),
      rule(re`(?<=[\w)\]}>.])<[\w:./-]+(?: [\w:./-]+)*>|(?<=\w )<[\w.-]+(?:\s+[\w.-]+)*>`, Str),
    ],
    pairValue: [rule(/<[^<>\n]*>/, Str, pop), otherwise(pop)],
    typeName: declaredName(Name.Class, name),
    routineName: declaredName(Name.Function, re`(?![a-z_]+:[<«])[!^]?${name}`),
    moduleName: declaredName(Name.Namespace, re`(?!v\d)${name}`),
    singleQuoted: [rule(/'/, Str, pop), rule(/\\['\\]/, Str.Escape), rule(/[^'\\]+|\\/, Str)],
    doubleQuoted: [rule(/["”]/, Str, pop), include('interpolated')],
    interpolated: interpolatedText(Str),
    heredocLine: [heredocBodies, include('root')],
    heredoc: [heredocEnd(Str.Heredoc), rule(/.+|\n/, Str.Heredoc)],
    interpolatedHeredoc: [heredocEnd(Str.Heredoc), interpolatedText(Str.Heredoc)],
    regexHeader: [
      rule(/\{/, Punctuation, goto('bracedRegex')),
      rule(/(?=;)/, Text, pop),
      rule(/\s+/, Text),
      rule(re`(?<=(?:regex|rule|token) +)${name}(?::\w*(?:<[^\n]+?>+|«[^»\n]+»))?`, Name.Function),
      include('root'),
    ],
    bracedRegex: [rule(/\}/, Punctuation, pop), include('regex')],
    slashedRegex: [rule(/\//, Str.Regex, pop), include('regex')],
    regex: [
      hashComment,
      rule(/\{/, Punctuation, push('braces')),
      rule(/(?<=[<+-][?!]?)\[(?:[^\]\\]|\\[^])*\]?/, Str.Regex),
      rule(/'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|\\[^]|[\w \t]+|[^]/, Str.Regex),
    ],
    ...bracedCode(Punctuation),
  },
});
