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
  goto,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { introducedName } from './common/introduced-name.ts';

export const meta: Meta = {
  title: 'BBCBASIC',
  filenames: ['*,fd1'],
};

// The interpreter takes a keyword wherever a name could start, with no space needed after it:
// `FORI=1TO9`. So the lists become patterns, longest word first.
const anyOf = (list: string) =>
  new RegExp(
    list
      .split(/\s+/)
      .sort((a, b) => b.length - a.length)
      .join('|')
      .replace(/[$(]/g, '\\$&'),
  );

/** A keyword that may start a longer name, as `TIME` does in `TIMER`. */
const whole = (list: string) => re`${anyOf(list)}(?!\w)`;

const statements =
  anyOf(`APPEND AUTO CALL CASE CHAIN CIRCLE COLOR COLOUR CRUNCH DEF DELETE DIM DRAW EDIT
  ELLIPSE ENVELOPE FILL FOR GCOL GOSUB GOTO IF INPUT INSTALL LET LIBRARY LINE LIST LOAD LOCAL MODE
  MOUSE MOVE NEXT OFF OF ON ORIGIN OSCLI OVERLAY PLOT POINT PRINT PRIVATE READ RECTANGLE RENUMBER
  RESTORE SAVE SOUND STEP STEREO SWAP SYS TEMPO TEXTLOAD TEXTSAVE TINT TO TRACE UNTIL VDU VOICE
  VOICES WHEN WHILE WIDTH BEATS ERROR`);
const wholeStatements = whole(`BPUT BY CLEAR CLG CLOSE CLS END ENDCASE ENDIF ENDPROC ENDWHILE EXIT
  HELP LVAR NEW OLD QUIT REPORT RETURN RUN STOP WAIT`);
const functions =
  anyOf(`ABS ACS ADVAL ASC ASN ATN CHR$ COS DEG EVAL EXP GET GET$ INKEY INKEY$ INT LEFT$
  LEN LN LOG MID$ OPENIN OPENOUT OPENUP RAD REPORT$ RIGHT$ SGN SIN SQR STR$ STRING$ SUM SUMLEN TAN
  TIME$ USR VAL SPC`);
const wholeFunctions = whole(
  'BEAT BGET COUNT EOF ERL ERR EXT HIMEM LOMEM PAGE PI POS PTR RND TIME TOP VPOS',
);

const name = /[A-Za-z_`][\w`]*(?:%%|[%$&])?/;
const lineNumber = rule(/^([ \t]*)(\d+)/, [Text, Num]);
const start = push('statementStart');

export default lexer({
  start: ['statementStart'],
  states: {
    root: [
      rule(/\n/, Text, start),
      rule(/:/, Punctuation, start),
      rule(/THEN|ELSE|OTHERWISE|REPEAT/, Keyword, start),
      // A remark that starts with `>` gives the name under which to save the program.
      rule(/REM *>.*/, Comment.Special),
      rule(/REM.*/, Comment),
      rule(/DATA/, Keyword, push('data')),
      include('expression'),
    ],
    // Only here is `*` a command to the operating system, and `[` the way into the assembler.
    statementStart: [
      lineNumber,
      rule(/[ \t]+/, Text),
      rule(/(\*)(.*)/, [Keyword, Text], pop),
      rule(/\[/, Punctuation, goto('assembler', 'instruction')),
      otherwise(pop),
    ],
    // Items hold no keywords or remarks, and a colon does not end them.
    data: [
      rule(/$/, Text, pop),
      rule(/[ \t]+/, Text),
      rule(/,/, Punctuation),
      rule(/"(?:[^"\n]|"")*"?/, Str),
      rule(/(?:-?(?:\d+(?:\.\d*)?|\.\d+)(?:E[+-]?\d+)?|&[\dA-F]+)(?= *(?:,|$))/, Num),
      rule(re`${name}(?= *(?:,|$))`, Variable),
      rule(/[^,\n]+/, Str),
    ],
    expression: [
      rule(/[^\S\n]+/, Text),
      rule(/"(?:[^"\n]|"")*"?/, Str),
      rule(/&[\dA-Fa-f]+/, Num.Hex),
      rule(/%[01]+/, Num.Bin),
      rule(/(?:\d+\.\d*|\.\d+)(?:E[+-]?\d+)?|\d+E[+-]?\d+/, Num.Float),
      rule(/\d+/, Num.Integer),
      rule(/(PROC|FN)([\w`@]*)/, [Keyword, Name.Function]),
      rule(whole('TRUE FALSE'), Name.Constant),
      rule(re`${functions}|${wholeFunctions}|(?:INSTR|POINT|TAB)(?=\()`, Name.Builtin),
      rule(re`${wholeStatements}|${statements}`, Keyword),
      rule(/AND|DIV|EOR|MOD|NOT|OR/, Operator),
      rule(re`${name}|@\w*[%$]`, Variable),
      rule(/[-+*/^<>=!?$|()]/, Operator),
      rule(/[,;'~#.[\]{}\\&%@]/, Punctuation),
    ],
    assembler: [
      rule(/\n/, Text, push('instruction')),
      rule(/:/, Punctuation, push('instruction')),
      // Unlike a remark in BASIC, one in the assembler ends with its statement.
      rule(/(?:[;\\]|REM)[^:\n]*/, Comment),
      rule(/\[/, Punctuation, push('address')),
      rule(/\]/, Punctuation, pop),
      include('expression'),
    ],
    instruction: [
      lineNumber,
      rule(re`\.${name}`, Name.Label),
      introducedName(/(?!REM|FN)[A-Za-z]+/, Keyword),
    ],
    address: [rule(/\]|$/, Punctuation, pop), include('expression')],
  },
});
