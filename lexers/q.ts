import {
  Comment,
  Generic,
  Keyword,
  Literal,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  lexer,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'Q',
  aliases: ['kdb+', 'kdb', 'k'],
  filenames: ['*.q'],
  mimetypes: ['text/x-q', 'application/x-q'],
  interpreters: ['q'],
};

const reserved: WordList[] = [
  [Keyword, 'by delete do exec from if select update while'],
  [
    Operator.Word,
    `and asof bin binr cor cov cross cut div dsave each ema except fby ij ijf in insert inter like
    lj ljf lsq mavg mcount mdev mmax mmin mmu mod msum or over peach pj prior rotate scan scov set
    setenv ss sublist sv uj ujf union upsert vs wavg where within wsum xasc xbar xcol xcols xdesc
    xexp xgroup xkey xlog xprev xrank`,
  ],
  [
    Name.Builtin,
    `abs acos aj aj0 ajf ajf0 all any asc asin atan attr avg avgs ceiling cols cos count csv deltas
    desc dev differ distinct ej enlist eval exit exp fills first fkeys flip floor get getenv group
    gtime hclose hcount hdel hopen hsym iasc idesc inv key keys last load log lower ltime ltrim max
    maxs md5 med meta min mins neg next not null parse prd prds prev rand rank ratios raze read0
    read1 reciprocal reval reverse rload rsave rtrim save sdev show signum sin sqrt ssr string sum
    sums svar system tables tan til trim type ungroup upper value var view views wj wj1 ww`,
  ],
];

const name = /[A-Za-z][\w.]*/;
const time = /\d\d(?::\d\d(?::\d\d(?:\.\d*)?)?)?/;
const date = /\d{4}\.\d\d\.\d\d/;
// A minus is a sign unless it directly follows something that it could subtract from.
const sign = /(?:(?<![\w.)\]}"`])-)?/;

export default lexer({
  states: {
    root: [
      rule(/(?<![^])#!.*/, Comment.Hashbang),
      rule(/^\/[ \t]*$/, Comment.Multiline, push('blockComment')),
      // A lone backslash that closes no comment ends the script.
      rule(/^\\[ \t]*$[^]*/, Comment.Multiline),
      rule(/(?<!\S)\/.*/, Comment.Single),
      rule(/^\\ts?(?::\d+)?(?= )/, Comment.Preproc),
      rule(/^\\.+/, Comment.Preproc),
      rule(/^q\)+/, Generic.Prompt),
      rule(/^[a-z]\)/, Keyword.Declaration),
      rule(/\s+/, Text),
      rule(/"/, Str.Double, push('string')),
      rule(/`(?::[\w.:/]*|[A-Za-z\d.][\w.:]*)?/, Str.Symbol),
      rule(/[012]::?(?!\d\d)/, Operator),
      rule(re`${sign}0[NnWw][ghijefcpmdznuvt]?`, Keyword.Constant),
      rule(re`${date}(?:[DT]${time}?)?[dmnpz]?|\d{4}\.\d\dm`, Literal.Date),
      rule(re`${sign}(?:\d+D${time}?|\d\d+:\d\d(?::\d\d(?:\.\d*)?)?)[nptuvz]?`, Literal.Date),
      rule(/0x[\da-fA-F]*/, Num.Hex),
      rule(/[01]+b/, Num.Bin),
      rule(
        re`${sign}(?:(?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?[ef]?|\d+(?:e[+-]?\d+[ef]?|[ef]))`,
        Num.Float,
      ),
      rule(re`${sign}\d+[hijcpmdznuvt]?`, Num.Integer),
      rule(/\.[hjmqzQ]\.[\w.]+/, Name.Constant),
      rule(re`\.?${name}(?=:\{)`, Name.Function),
      rule(re`\.?${name}`, words(reserved, Name)),
      rule(/[-+*%!&|^=<>~,#_$?@.:'/\\]/, Operator),
      rule(/[()[\]{};…]/, Punctuation),
    ],
    blockComment: [rule(/^\\[ \t]*$/, Comment.Multiline, pop), rule(/.+|[^]/, Comment.Multiline)],
    string: [
      rule(/"/, Str.Double, pop),
      rule(/\\(?:[0-7]{3}|[^])/, Str.Escape),
      // Only an indented line continues an expression.
      rule(/\n(?=\S)/, Text, pop),
      rule(/[^"\\\n]+|[^]/, Str.Double),
    ],
  },
});
