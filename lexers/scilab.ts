import {
  Generic,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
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
import { blockComment, slashComment } from './common/comments.ts';
import { strayMark } from './common/curly-syntax.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Scilab',
  aliases: ['sci'],
  filenames: ['*.sci', '*.sce'],
  mimetypes: ['text/scilab'],
  interpreters: ['scilab'],
};

const keywords: WordList[] = [
  [Keyword, 'function', push('header')],
  [
    Keyword,
    `abort arguments break case catch continue do else elseif end endfunction for global if otherwise
    pause quit resume return select switch then try while`,
  ],
];

const builtins = `abs acos acosh and argn ascii asin asinh atan atanh bar bool2s cat cd ceil cell chol
  clc clean clear clf close color complex cond conj contour conv cos cosh cotg csim csvRead csvWrite
  cumprod cumsum deff degree delete det diag diff disp dot double drawlater drawnow error eval evstr
  exec execstr exists exp expm eye factorial feval fft fieldnames figure file fileparts find fix floor
  format fscanfMat fsolve fullfile gca gce gcf get getd getdate getfield gettext grand grep gsort
  histplot horner hypot ifft imag input int int8 int16 int32 int64 integrate interp interp1 intersect
  intg inv isdef isempty isequal isfield isfile isinf isnan isreal isscalar isvector kron lasterror
  legend length lines linspace list load log log10 log2 logspace lsq lstcat lu matrix max mclose mean
  median meshgrid messagebox mfprintf mfscanf mget mgetl min mlist modulo mopen mprintf mput mputl
  msprintf msscanf ndgrid ndims nnz norm null ode ones optim or param3d part pinv plot plot2d plot3d
  pmodulo poly printf prod pwd qr rand rank read real regexp repmat roots round save scf set setfield
  sign sin sinh size sleep sparse spec splin sprintf sqrt stdev strcat strcmp strindex string
  stripblanks strsplit strsubst strtod struct subplot sum surf svd syslin tan tanh tic timer title
  tlist toc tokens trace tril triu type typeof uicontrol uint8 uint16 uint32 uint64 union unique
  varargin varargout variance warning whos write xgrid xlabel xstring xtitle ylabel zeros zlabel`;

const name = re`[A-Za-z_%#!$?${wide}][\w#!$?${wide}]*`;

export default lexer({
  states: {
    root: [
      rule(/[^\S\n]+|\n/, Text),
      slashComment,
      blockComment,
      rule(/^-\d?->/, Generic.Prompt),
      // A quote that touches an operand is a transpose.
      rule(/(?<=[\w)\]}.'"$])'/, Operator),
      rule(/["']/, Str, push('string')),
      rule(/(?:\d+\.(?![*/\\^'.])\d*|\.\d+)(?:[ed][+-]?\d+)?|\d+[ed][+-]?\d+/i, Num.Float),
      rule(/\d+/, Num.Integer),
      rule(/%(?:[TFtf]|e|eps|i|inf|io|nan|pi|[sz])\b|(?:SCI|SCIHOME|TMPDIR)\b/, Name.Constant),
      rule(re`(?<=[\w)]\.)${name}`, Name),
      rule(re`${name}(?=\()`, words([...keywords, [Name.Builtin, builtins]], Name.Function)),
      rule(re`${name}(?= *=(?!=))`, Name),
      rule(name, words([...keywords, [Name.Builtin, builtins]], Name)),
      rule(/[-+*/\\^&|~<>=.:@]/, Operator),
      strayMark,
    ],
    header: [
      rule(/[ \t]+/, Text),
      rule(re`${name}(?=[ \t]*[=,\]]|[ \t]+\w)`, Name),
      rule(name, Name.Function, pop),
      rule(/[[\],]/, Punctuation),
      rule(/=/, Operator),
      otherwise(pop),
    ],
    // Either quote closes a string, and either is written twice to stand in one.
    string: [rule(/["']{2}/, Str.Escape), rule(/["']|$/, Str, pop), rule(/[^"'\n]+/, Str)],
  },
});
