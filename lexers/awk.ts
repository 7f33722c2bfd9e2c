import {
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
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
import { stringBody } from './common/escaped-strings.ts';
import { bracketOpening } from './common/posix-brackets.ts';

export const meta: Meta = {
  title: 'Awk',
  aliases: ['gawk', 'mawk', 'nawk'],
  filenames: ['*.awk', '*.gawk'],
  mimetypes: ['application/x-awk'],
  interpreters: ['awk', 'gawk', 'mawk', 'nawk'],
};

const afterValue = push('afterValue');

const names: WordList[] = [
  [Keyword.Declaration, 'function func', push('functionName')],
  [
    Keyword,
    `break case continue default delete do else exit for getline if next nextfile print printf
    return switch while`,
    push(),
  ],
  [Keyword.Reserved, 'BEGIN END BEGINFILE ENDFILE'],
  [Operator, 'in'],
  [
    Keyword.Constant,
    `ARGC ARGIND ARGV BINMODE CONVFMT ENVIRON ERRNO FIELDWIDTHS FILENAME FNR FPAT FS FUNCTAB
    IGNORECASE LINT NF NR OFMT OFS ORS PREC PROCINFO RLENGTH ROUNDMODE RS RSTART RT SUBSEP SYMTAB
    TEXTDOMAIN`,
  ],
  [
    Name.Builtin,
    `and asort asorti atan2 bindtextdomain close compl cos dcgettext dcngettext exp fflush gensub
    gsub index int isarray length log lshift match mkbool mktime or patsplit rand rshift sin split
    sprintf sqrt srand strftime strtonum sub substr system systime tolower toupper typeof xor`,
  ],
];

const name = /[A-Za-z_]\w*(?:::\w+)?/;
const bracket = re`${bracketOpening}(?:\[:\w+:\]|\\.|[^\]\\\n[]|\[(?!:))*\]`;
const blank = rule(/[ \t]+/, Text);

export default lexer({
  states: {
    root: [
      rule(/\s+|\\\n/, Text),
      hashComment,
      rule(/"/, Str.Double, push('afterValue', 'string')),
      rule(re`@?\/(?:${bracket}|\\[^]|[^/\\\n[])*\/`, Str.Regex, afterValue),
      rule(/@(?:include|nsinclude|load|namespace)\b/, Keyword.Namespace),
      rule(/\$\w+/, Variable, afterValue),
      rule(/0x[\da-f]+/i, Num.Hex, afterValue),
      rule(/(?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+/i, Num.Float, afterValue),
      rule(/\d+/, Num.Integer, afterValue),
      rule(name, words(names, Name.Other), afterValue),
      rule(/[)\]]/, Punctuation, afterValue),
      rule(/\+\+|--/, Operator, afterValue),
      rule(/[-+*/%^!<>=~&|?:$@]/, Operator),
      rule(/[([{},;.\\]/, Punctuation),
      rule(/[^]/, Text),
    ],
    // A slash after a value divides.
    afterValue: [blank, rule(/\//, Operator, pop), otherwise(pop)],
    functionName: [blank, rule(name, Name.Function, pop), otherwise(pop)],
    string: stringBody(/"|$/, Str.Double),
  },
});
