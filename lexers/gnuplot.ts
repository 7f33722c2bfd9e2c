import {
  Generic,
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
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { hashComment } from './common/comments.ts';
import { strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Gnuplot',
  filenames: ['*.gnuplot', '*.gp', '*.gnu', '*.plot'],
  mimetypes: ['text/x-gnuplot'],
  interpreters: ['gnuplot'],
};

/** Expands words such as `rep|lot`, which may be cut short anywhere after the bar. */
const abbreviable = (list: string): string =>
  list.replace(/(\w+)\|(\w+)/g, (_, head: string, tail: string) =>
    [head, ...Array.from(tail, (_letter, last) => head + tail.slice(0, last + 1))].join(' '),
  );

const commands: WordList[] = [
  [Keyword, abbreviable('se|t sh|ow uns|et'), push('arguments', 'option')],
  [Keyword, 'else', push()],
  [
    Keyword,
    abbreviable(`array bi|nd break ca|ll cd cl|ear continue do eval|uate ex|it f|it function h|elp
    hi|story if import l|oad local low|er p|lot pa|use pr|int printerr|or pwd q|uit ra|ise ref|resh
    remulti|plot rep|lot re|read res|et return sa|ve scr|eendump she|ll sp|lot st|ats sy|stem test
    toggle und|efine up|date vclear vfill warn while`),
  ],
];

const clauses = abbreviable(`ax|es bin|ary dasht|ype dt ev|ery fc fillc|olor fill|style fs i|ndex lc
  linec|olor lines|tyle linet|ype linew|idth ls lt lw mat|rix not|itle pointi|nterval points|ize
  pointt|ype ps pt skip sm|ooth t|itle tc textc|olor u|sing via w|ith`);

const styles =
  abbreviable(`arrows boxerrorbars boxes boxplot boxxyerror candlesticks circles dots ellipses
  errorbars errorlines filledc|urves financebars fsteps histeps hist|ograms image imp|ulses labels
  l|ines linesp|oints lp parallelaxes pm3d p|oints polygons rgbalpha rgbimage steps vec|tors
  xerrorbars xerrorlines xyerrorbars xyerrorlines yerrorbars yerrorlines`);

const functions = `abs acos acosh airy arg asin asinh atan atan2 atanh besi0 besi1 besj0 besj1 besjn besy0
  besy1 besyn cbrt ceil column columnhead columnheader conj cos cosh erf erfc exists exp expint floor
  gamma gprintf hsv2rgb ibeta igamma imag int inverf invnorm lambertw lgamma log log10 norm palette rand
  real rgbcolor round sgn sin sinh split sprintf sqrt strcol strftime stringcolumn strlen strptime
  strstrt substr system tan tanh time timecolumn tm_hour tm_mday tm_min tm_mon tm_sec tm_wday tm_yday
  tm_year trim valid value voigt weekdate_cdc weekdate_iso word words xtic xticlabels ytic yticlabels`;

const terms: WordList[] = [
  [Keyword, 'for in sum'],
  [Operator.Word, 'eq ne'],
  [Name.Constant, 'NaN pi'],
];

export default lexer({
  states: {
    root: [
      whiteSpace,
      hashComment,
      rule(/gnuplot>/, Generic.Prompt),
      rule(/!.*/, Str.Backtick),
      rule(/(\$\w+)( *<< *)(\w+)(\n[^]*?(?:^\3\b|(?![^])))/, [
        Variable,
        Operator,
        Str.Heredoc,
        Str.Heredoc,
      ]),
      rule(re`${identifier}(?= *=)`, Variable, push('expression')),
      rule(re`(?!if\b)${identifier}(?=\([\w, ]*\) *=)`, Name.Function, push('expression')),
      rule(identifier, words(commands), push('arguments')),
      rule(/[{};]/, Punctuation),
      otherwise(push('expression')),
    ],
    option: [
      rule(/[ \t]+/, Text),
      rule(/(for)( *)(\[)/, [Keyword, Text, Punctuation], push('brackets')),
      rule(identifier, Name.Builtin, pop),
      otherwise(pop),
    ],
    // One letter may be a clause, as in `u 1:2 w l`, but not where it is an operand.
    arguments: [
      rule(/(?<=\s)w(?:i(?:th?)?)?(?= +[a-z])/, Keyword, push('style')),
      rule(
        /(?<=\s)(?:[a-z]{2,}(?= +[\w"'($]|$|,)|[a-z](?= +[\d"'(]))/,
        words([[Keyword, clauses]]),
      ),
      rule(/[([]/, Punctuation, push('brackets')),
      include('expression'),
    ],
    style: [rule(/ +/, Text), rule(identifier, words([[Name.Builtin, styles]], Name), pop)],
    brackets: [
      rule(/[)\]]|$/, Punctuation, pop),
      rule(/[([]/, Punctuation, push('brackets')),
      include('terms'),
    ],
    expression: [rule(/;|$|\{(?![ \d.-]+,)/, Punctuation, pop), include('terms')],
    terms: [
      rule(/[^\S\n]+|\\\n/, Text),
      hashComment,
      rule(/"/, Str.Double, push('doubleQuoted')),
      rule(/'/, Str.Single, push('singleQuoted')),
      rule(/`[^`\n]*`?/, Str.Backtick),
      rule(/[$@][\w#]+/, Variable),
      rule(/0x[\da-f]+/i, Num.Hex),
      rule(/(?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+/i, Num.Float),
      rule(/\d+/, Num.Integer),
      rule(re`${identifier}(?=\()`, words([[Name.Builtin, functions]], Name.Function)),
      rule(identifier, words(terms, Name)),
      rule(/[-+*/%&|^~!<>=?.]/, Operator),
      strayMark,
    ],
    doubleQuoted: [
      rule(/"|$/, Str.Double, pop),
      rule(/\\(?:[0-7]{3}|[^]?)/, Str.Escape),
      rule(/[^"\\\n]+/, Str.Double),
    ],
    singleQuoted: [
      rule(/''|\\\n/, Str.Escape),
      rule(/'|$/, Str.Single, pop),
      rule(/[^'\\\n]+|\\/, Str.Single),
    ],
  },
});
