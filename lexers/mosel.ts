import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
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
import { nestedComment } from './common/comments.ts';
import { strayMark } from './common/curly-syntax.ts';

export const meta: Meta = {
  title: 'Mosel',
  filenames: ['*.mos'],
  mimetypes: ['text/x-mosel'],
};

const keywords: WordList[] = [
  [
    Keyword,
    `as break case constant count counter declarations do dynamic elif else end evaluation false
    forall forward from function hashmap if imports include initialisations initializations inter
    is_binary is_continuous is_free is_integer is_partint is_semcont is_semint is_sos1 is_sos2 max
    min model namespace next nsgroup nssearch of options package parameters procedure prod public
    record repeat requirements return shared sum then to true union until uses version while with`,
  ],
  [Operator, 'and div in is mod not or xor'],
  [
    Keyword.Type,
    'any array boolean integer linctr list mpproblem mpvar nlctr range real set string',
  ],
];

const routines: WordList[] = [
  [
    Name.Builtin,
    `abs arctan asproc assert bitflip bitneg bitset bitshift bittest bitval ceil cos create
    currentdate currenttime cuthead cuttail delcell exists exit exp exportprob fclose fflush
    finalise finalize findfirst findlast floor fopen fselect fskipline fwrite fwriteln getact
    getcoeff getcoeffs getdual getfid getfirst gethead getlast getobjval getparam getrcost
    getreadcnt getreverse getsize getslack getsol gettail gettype getvars iseof isfinite ishidden
    isinf isnan isodd ln localsetparam log makesos1 makesos2 maxlist minlist publish random read
    readln reset restoreparam reverse round setcoeff sethidden setioerr setname setparam
    setrandseed settype sin splithead splittail sqrt strfmt substr timestamp unpublish write
    writeln`,
  ],
  [
    Name.Function,
    `compile dropnextevent fcopy fdelete fmove getclass getexitcode getfstat getlb getnextevent
    getprobstat gettime getub getvalue load loadbasis loadprob makedir maximise maximize minimise
    minimize qsort run savebasis send setcallback setlb setub stop system unload wait writeprob`,
  ],
];

const withoutArguments: WordList[] = [
  [Name.Builtin, 'currentdate currenttime fflush getobjval getreadcnt iseof random readln writeln'],
  [Name.Function, 'dropnextevent getnextevent getprobstat gettime wait'],
];

/** A word is reserved in lower case and in upper case, but not in a mixture. */
const inBothCases = keywords.map(([token, list]): WordList => [
  token,
  `${list} ${list.toUpperCase()}`,
]);
const name = /[A-Za-z_]\w*/;

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/\(!/, Comment.Multiline, push('comment')),
      rule(/!.*/, Comment.Single),
      rule(/"/, Str.Double, push('string')),
      rule(/'[^']*'?/, Str.Single),
      // The marker between two backquotes ends the text when it comes again.
      rule(/`(\w*)`\n[^]*?(?:`\1`|(?![^]))|`[^`]*`?/, Str.Backtick),
      rule(/0x[\da-f]+/i, Num.Hex),
      rule(/(?:\d+\.(?!\.)\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+/i, Num.Float),
      rule(/\d+/, Num.Integer),
      rule(/end-[a-z]+|END-[A-Z]+/, Keyword),
      rule(/(?:XPRS|F|CT|EVENT|M)_[A-Z_\d]+\b|MAX_(?:INT|REAL)\b/, Name.Constant),
      rule(re`${name}(?=\()`, words([...inBothCases, ...routines], Name)),
      rule(name, words([...inBothCases, ...withoutArguments], Name)),
      rule(/:=|::|\.\.|[-+*/^<>=|]/, Operator),
      strayMark,
    ],
    comment: nestedComment('comment', /\(!/, /!\)/),
    string: [
      rule(/\\(?:[0-7]{1,3}|u[\da-fA-F]{4}|.)?/, Str.Escape),
      rule(/"/, Str.Double, pop),
      rule(/[^"\\]+/, Str.Double),
    ],
  },
});
