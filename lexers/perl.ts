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
  type Meta,
  type Rules,
  type Token,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { closerOf } from './common/chosen-delimiters.ts';
import { hashComment } from './common/comments.ts';
import { identifier, wide } from './common/identifiers.ts';
import { closesLater, heredocBodies, heredocEnd, queueHeredoc } from './common/queued-heredocs.ts';

export const meta: Meta = {
  title: 'Perl',
  aliases: ['pl', 'pm', 'cperl', 'perl5'],
  filenames: ['*.pl', '*.pm', '*.t', '*.perl', '*.psgi', '*.PL', 'cpanfile'],
  mimetypes: ['text/x-perl', 'application/x-perl'],
  interpreters: ['perl', 'cperl'],
  signature: /^use (?:strict|warnings|v5\.\d+);/m,
};

const known: WordList[] = [
  [Keyword, 'sub', push('subroutine')],
  [Keyword, 'package use no require', push('packageName')],
  [
    Keyword,
    `ADJUST BEGIN CHECK END INIT UNITCHECK __CLASS__ __FILE__ __LINE__ __PACKAGE__ __SUB__ break
    catch continue default defer do else elsif finally for foreach given goto if last my next our
    print redo return state try unless until when while`,
  ],
  [Operator.Word, 'and cmp eq ge gt isa le lt ne not or x xor'],
  [
    Name.Builtin,
    `abs accept alarm atan2 bind binmode bless caller chdir chmod chomp chop chown chr chroot close
    closedir connect cos crypt dbmclose dbmopen defined delete die dump each endgrent endhostent
    endnetent endprotoent endpwent endservent eof eval evalbytes exec exists exit exp fc fcntl
    fileno flock fork formline getc getgrent getgrgid getgrnam gethostbyaddr gethostbyname
    gethostent getlogin getnetbyaddr getnetbyname getnetent getpeername getpgrp getppid getpriority
    getprotobyname getprotobynumber getprotoent getpwent getpwnam getpwuid getservbyname
    getservbyport getservent getsockname getsockopt glob gmtime grep hex index int ioctl join keys
    kill lc lcfirst length link listen local localtime lock log lstat map mkdir msgctl msgget msgrcv
    msgsnd oct open opendir ord pack pipe pop pos printf prototype push quotemeta rand read readdir
    readline readlink readpipe recv ref rename reset reverse rewinddir rindex rmdir say scalar seek
    seekdir select semctl semget semop send setgrent sethostent setnetent setpgrp setpriority
    setprotoent setpwent setservent setsockopt shift shmctl shmget shmread shmwrite shutdown sin
    sleep socket socketpair sort splice split sprintf sqrt srand stat study substr symlink syscall
    sysopen sysread sysseek system syswrite tell telldir tie tied time times truncate uc ucfirst
    umask undef unlink unpack unshift untie utime values vec wait waitpid wantarray warn write`,
  ],
];

const qualified = re`(?:::)?${identifier}(?:::\w*)*`;
// After a sigil, an apostrophe is the old spelling of `::`.
const sigilName = re`${qualified}(?:'[A-Za-z_]\w*)*`;
const digits = /\d[\d_]*/;
const exponent = re`[eE][+-]?${digits}`;

// `/` and `<` open a literal where an operand is due, and are operators after one.
const operandEnd = re`[\w${wide})\]}"'\x60]|\$[^\w\s]|\+\+|--`;
const takesPattern = /and|elsif|grep|if|map|not|or|return|split|unless|until|when|while|xor/;
const bareword = /(?<![\w$@%#>:])(?!(?:shift|pop|time)\b)[a-z_]\w*/;
const afterOperator = re`(?<!${operandEnd}[ \t]*)(?:(?<![\w)\]]\s+)|(?!//?\s))`;
const afterKeyword = re`(?<=(?<![\w$@%>])${takesPattern}\s*)`;
const firstArgument = re`(?<=${bareword}[ \t]+|\}[ \t]+)(?!.[\s=/\d$(])`;
const operandDue = re`${afterOperator}|${afterKeyword}|${firstArgument}`;

/** Where the delimiter at `start` is closed. Perl too finds that before it reads what is inside. */
function endOfPart(text: string, start: number): number {
  const opener = text[start];
  const closer = closerOf(opener);
  let at = start + 1;
  for (let depth = 1; at < text.length; at++) {
    if (text[at] === '\\' && opener !== '\\') at++;
    else if (text[at] === closer && !--depth) break;
    else if (text[at] === opener && opener !== closer) depth++;
  }
  return at;
}

const inside = (state: string) => embed('perl', { state });
const [code, pattern, interpolated] = ['root', 'pattern', 'interpolated'].map(inside);
const gap = /(?:\s(?:#.*)?)*/y;
const flags = /[a-z]*/y;

function lengthAt(sticky: RegExp, text: string, at: number): number {
  sticky.lastIndex = at;
  return sticky.exec(text)?.[0].length ?? 0;
}

/** A quote-like operator, or a bare `/`. The match ends before the opening delimiter. */
const quoteLike: Callback = ([match, operator = ''], context) => {
  const { text } = context;
  const isQuote = /^q[qwx]?$/.test(operator);
  const mark = isQuote ? Str.Other : Str.Delimiter;
  context.emit(isQuote ? Str.Other : Str.Affix, operator.length);
  context.emit(Text, match.length - operator.length);
  const opener = text[context.position];
  const expands = opener !== "'" && !/^(?:qw?|tr|y)$/.test(operator);
  const regex = expands ? pattern : Str.Regex;
  const end = endOfPart(text, context.position);
  context.emit(mark, 1);
  if (isQuote) context.emit(expands ? interpolated : Str.Other, end - context.position);
  else context.emit(regex, end - context.position);
  if (/^(?:s|tr|y)$/.test(operator)) {
    // Brackets close and open again; any other delimiter is shared by the two parts.
    if (closerOf(opener) !== opener) {
      context.emit(mark, 1);
      context.emit(code, lengthAt(gap, text, context.position));
    }
    const last = endOfPart(text, context.position);
    const isCode = text.slice(last, last + 1 + lengthAt(flags, text, last + 1)).includes('e');
    context.emit(mark, 1);
    context.emit(isCode ? code : regex, last - context.position);
  }
  context.emit(mark, 1);
  if (!isQuote) context.emit(Str.Affix, lengthAt(flags, text, context.position));
};

const heredoc: Callback = ([opener, indent, quote, quotedTag, backslash, bareTag], context) => {
  const tag = quotedTag ?? bareTag;
  if (!indent && tag && !closesLater(context, tag)) return false;
  context.emit(Str, opener.length);
  const state = quote === "'" || backslash ? 'rawHeredoc' : 'heredoc';
  queueHeredoc(context, { tag, indented: !!indent, state });
  if (context.state === 'root') context.go(push('heredocLine'));
};

const subscript =
  /(?:->)?(?:\[(?:-?\$?\w+|\$#?\w+ ?[-+] ?\$?\w+|\$#\w+)\]|\{(?:[-$]?\w+|'[^'"\n]*')\})/;
const expansions = [
  rule(/\\(?:[xoN]\{[\w +-]*\}|x[\da-fA-F]{1,2}|[0-7]{1,3}|c\w|[^])/, Str.Escape),
  rule(
    re`[$@]\$*(?:${identifier}(?:::\w+)*|\{\^?\w+\})${subscript}*|\$(?:\d+|[&!@])`,
    Str.Interpol,
  ),
];
/** Interpolated text. Its closing `quote` ends it even in the middle of an expression. */
const text = (token: Token, quote = ''): Rules => [
  expansions,
  rule(re`(@\{\[|\$\{\\)((?:[^${quote}{}\n]|\{[^${quote}{}\n]*\})*?)(\]?\})`, [
    Str.Interpol,
    code,
    Str.Interpol,
  ]),
  rule(/[^"`\\$@\n]+|[^]/, token),
];
const spaces = rule(/\s+/, Text);

export default lexer({
  states: {
    root: [rule(/\s*\n/, Text), include('code')],
    code: [
      rule(/[^\S\n]+/, Text),
      rule(/(?<![^])#!.*/, Comment.Hashbang),
      hashComment,
      rule(/^=[a-zA-Z][^]*?(?:\n=cut\b.*|(?![^]))/, Comment.Multiline),
      rule(/^__(?:END|DATA)__\b[^]*/, Comment.Preproc),
      rule(/(format)([ \t]+(?:[\w:]+[ \t]*)?)(=)([ \t]*\n[^]*?(?:^\.$|(?![^])))/, [
        Keyword,
        Name,
        Operator,
        Str,
      ]),
      // Any word is only a key before `=>` and alone in a subscript, even `s`, `y` and `q`.
      rule(re`${identifier}(?=[ \t\n]*=>)`, Str),
      rule(re`(?<=[\w\]}>+]\{ ?)-?${identifier}(?= ?\})`, Variable),
      rule(re`(->)(\s*)(${qualified})`, [Operator, Text, Name.Function]),
      rule(/->[$@%&]#?\*/, Operator),
      rule(/(?<![\w)\]}])-[rwxoRWXOezsfdlpSbctugkTBAMC]\b(?! *=>)/, Operator),
      rule(
        /(?<!::)(q[qrwx]?|m|s|tr|y)(?:(?=[^\w\s)}>;]|;.*;)(?!::)|\s+(?=[^\w\s#)}>,;]))/,
        quoteLike,
      ),
      rule(re`${operandDue}(?=/)`, quoteLike),
      rule(re`<<(~?)(?:[ \t]*(["'\x60])(.*?)\2|(\\?)(${identifier}))`, heredoc),
      rule(re`${operandDue}<(?:<>|[\w$*?./~{},[\]-]*)>`, Str.Regex),
      rule(/"/, Str.Double, push('string')),
      rule(/'(?:[^'\\]|\\[^])*'/, Str.Single),
      rule(/`/, Str.Backtick, push('command')),
      rule(
        /[$@]_\b|\$(?:\d+|\^[A-Z]|\$(?![\w${])|[&`'+./\\,;=~^?!@"<>|()[\]%*-])|[$@%]\{\^\w+\}|[@%][-+!](?![\w$(])/,
        Variable.Global,
      ),
      rule(re`(?:\$#?|@|(?<![\w)\]])%)\$*(?:${sigilName}|\{\w+\}|(?=\{))|\$#?`, Variable),
      rule(re`(?<![\w)\]}]|\$\w+ )&${sigilName}`, Name.Function),
      rule(re`(?<![\w)\]}]|\$\w+ )\*(?:${qualified}|["'](?=[\s;,]))`, Variable),
      rule(/0x[\da-f_]+(?:(?:\.[\da-f_]*)?p[+-]?\d+)?/i, Num.Hex),
      rule(/0b[01_]+/i, Num.Bin),
      rule(/0o?[0-7_]+/, Num.Oct),
      rule(
        re`v\d+(?:\.\d+)+|\d+(?:\.\d+){2,}|(?:${digits}\.(?!\.)[\d_]*|(?<![\w)\]}"'])\.${digits})${exponent}?|${digits}${exponent}`,
        Num.Float,
      ),
      rule(digits, Num.Integer),
      rule(/(?<=:)(prototype)(\([^()\n]*\))/, [Name.Builtin, Punctuation]),
      rule(/x(?=\d)/, Operator.Word),
      rule(
        /(?:class|field|method)(?= +[$@%A-Za-z_])/,
        words(
          [
            [Keyword, 'class', push('packageName')],
            [Keyword, 'method', push('subroutine')],
          ],
          Keyword,
        ),
      ),
      rule(re`(?:${identifier}::)+`, Name.Namespace),
      rule(re`${identifier}(?=\()`, words(known, Name.Function)),
      rule(identifier, words(known, Name)),
      rule(/\/\/=?|<=>|<<=?|&&|\*\*|[=!]~|=>|->|\+\+|--|\.\.\.?|[-+*/%&|^<>=!.~\\?]/, Operator),
      rule(/[()[\]{},;:@'…]/, Punctuation),
    ],
    subroutine: [spaces, rule(qualified, Name.Function, goto('prototype')), include('prototype')],
    prototype: [rule(/ *\([$@%&*;\\[\]_+ ]*\)/, Punctuation, pop), otherwise(pop)],
    packageName: [
      spaces,
      rule(re`(?!v\d|q[qw]?\b)${qualified}`, Name.Namespace, pop),
      otherwise(pop),
    ],
    string: [rule(/"/, Str.Double, pop), text(Str.Double, '"')],
    command: [rule(/`/, Str.Backtick, pop), text(Str.Backtick, '`')],
    interpolated: text(Str.Other),
    pattern: text(Str.Regex),
    heredocLine: [heredocBodies, include('code')],
    heredoc: [heredocEnd(Str), text(Str)],
    rawHeredoc: [heredocEnd(Str), rule(/.+|[^]/, Str)],
  },
});
