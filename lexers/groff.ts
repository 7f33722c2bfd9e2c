import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  goto,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'Groff',
  aliases: ['roff', 'nroff', 'troff', 'man'],
  filenames: ['*.[1-9]', '*.man', '*.roff', '*.tmac', '*.1p', '*.3pm'],
  mimetypes: ['text/troff', 'application/x-troff'],
  signature: /^\.(?:TH \S+ "?\d|Dd [A-Z$])/m,
};

// A name of one character, of two after a parenthesis, or of any length in brackets.
const escapeName = /\([^\n][^\n]|\[(?:[^[\]\n]|\[[^[\]\n]*\])*\]|[^\n([]/;
// In the mdoc package, a macro's arguments may call these.
const callableMacros = `Ac Ad An Ao Ap Aq Ar At Bc Bo Bq Brc Bro Brq Bsx Bx Cd Cm Dc Do Dq Dv Dx
  Ec Em Eo Er Ev Fa Fc Fl Fn Ft Fx Ic Li Lk Ms Mt Nm No Ns Nx Oc Oo Op Ox Pa Pc Pf Po Pq Qc Ql Qo
  Qq Sc So Sq St Sx Sy Ta Tn Ux Va Vt Xc Xo Xr`;

const control = /^[.'][ \t]*/;
const requestName = /[^\s\\]+/;

export default lexer({
  states: {
    root: [
      rule(re`${control}\\["#].*`, Comment),
      rule(/^\.ig\b[^]*?(?:^\.\.|(?![^]))/, Comment.Multiline),
      rule(control, Punctuation, push('request')),
      include('escapes'),
      rule(/[^\\\n]+|[^]/, Text),
    ],
    request: [
      rule(/(?:if|ie|while)\b/, Keyword, goto('condition')),
      rule(/(?:el|do|nop)\b/, Keyword, goto('body')),
      rule(/[A-Z][a-z]{1,2}(?= )/, Keyword, goto('mdocArguments')),
      rule(requestName, Keyword, goto('arguments')),
      otherwise(goto('arguments')),
    ],
    condition: [
      rule(/[ \t]+/, Text),
      rule(/!/, Operator),
      rule(/'[^'\n]*'[^'\n]*'|"[^"\n]*"[^"\n]*"/, Str, goto('body')),
      rule(/[ntoev]\b|[cdFmrS] ?[^\s\\]+/, Name.Builtin, goto('body')),
      otherwise(goto('expression')),
    ],
    expression: [
      rule(/(?=\s|\\\{)/, Text, goto('body')),
      include('escapes'),
      rule(/\d+(?:\.\d+)?[icpPmMnvu]?/, Num),
      rule(/[-+*/%<>=&:()]/, Operator),
      rule(/./, Str),
    ],
    // What a condition guards: a request, or a line of text.
    body: [
      rule(/[ \t]+/, Text),
      rule(/\\\{/, Str.Escape),
      rule(/[.']/, Punctuation, goto('request')),
      otherwise(pop),
    ],
    arguments: [
      rule(/$/, Text, pop),
      rule(/[ \t]+/, Text),
      include('escapes'),
      rule(/"/, Str.Double, push('quoted')),
      rule(/[-+]?(?:\d+(?:\.\d+)?|\.\d+)[icpPmMnvu]?(?!\S)/, Num),
      rule(/[^\s\\]+|./, Str),
    ],
    mdocArguments: [
      rule(/(?<= )[A-Z][a-z]{1,2}(?!\S)/, words([[Keyword, callableMacros]])),
      include('arguments'),
    ],
    quoted: [
      rule(/""/, Str.Escape),
      rule(/"|$/, Str.Double, pop),
      include('escapes'),
      rule(/[^"\\\n]+|./, Str.Double),
    ],
    escapes: [
      rule(/\\["#].*/, Comment),
      // A macro's text doubles the backslash, so that the value is read when the macro runs.
      rule(re`\\\\?(?:[*$]|n[-+]?)${escapeName}`, Str.Interpol),
      rule(re`\\(?:[fFgkmMVY]${escapeName}|s[-+]?(?:[1-3]\d|${escapeName}))`, Str.Escape),
      rule(/\\[AbBCDhHlLNoRSvwxXZ]'[^'\n]*'/, Str.Escape),
      rule(re`\\(?:${escapeName}|\n)`, Str.Escape),
    ],
  },
});
