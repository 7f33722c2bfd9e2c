import {
  Comment,
  Keyword,
  Literal,
  Name,
  Num,
  Operator,
  Str,
  Text,
  Variable,
  anyCaseWords,
  lexer,
  pop,
  push,
  re,
  rule,
  type Meta,
  type Rules,
  type Token,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment, nestedComment, slashComment } from './common/comments.ts';
import { strayMark } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'IEC 61131-3 Structured Text',
  aliases: ['structured-text'],
  filenames: ['*.awl', '*.scl', '*.st'],
  mimetypes: ['text/x-iecst'],
  signature: /^[ \t]*(?:END_VAR|END_TYPE|FUNCTION_BLOCK)\b/m,
};

const types = `ANY ANY_BIT ANY_DATE ANY_ELEMENTARY ANY_INT ANY_NUM ANY_REAL ANY_STRING ARRAY BOOL
  BYTE CHAR DATE DATE_AND_TIME DINT DT DWORD INT LDATE LDATE_AND_TIME LDT LINT LREAL LTIME
  LTIME_OF_DAY LTOD LWORD POINTER REAL REF_TO REFERENCE S5TIME SINT STRING TIME TIME_OF_DAY TOD
  UDINT UINT ULINT USINT VOID WCHAR WORD WSTRING`;

const keywords: WordList[] = [
  [
    Keyword,
    `ABSTRACT ACTION AT BEGIN BY CASE CLASS CONFIGURATION CONST CONSTANT CONTINUE DATA_BLOCK DO
    ELSE ELSIF END_ACTION END_CASE END_CLASS END_CONFIGURATION END_CONST END_DATA_BLOCK END_FOR
    END_FUNCTION END_FUNCTION_BLOCK END_IF END_INTERFACE END_METHOD END_NAMESPACE
    END_ORGANIZATION_BLOCK END_PROGRAM END_PROPERTY END_REGION END_REPEAT END_RESOURCE END_STEP
    END_STRUCT END_TRANSITION END_TYPE END_UNION END_VAR END_WHILE EXIT EXTENDS F_EDGE FINAL FOR
    FROM FUNCTION FUNCTION_BLOCK GOTO IF IMPLEMENTS INITIAL_STEP INTERFACE INTERNAL METHOD
    NAMESPACE NON_RETAIN OF ON ORGANIZATION_BLOCK OVERLAP OVERRIDE PERSISTENT PRIVATE PROGRAM
    PROPERTY PROTECTED PUBLIC R_EDGE READ_ONLY READ_WRITE REGION REPEAT RESOURCE RETAIN RETURN
    STEP STRUCT SUPER TASK THEN THIS TO TRANSITION TYPE UNION UNTIL USING VAR VAR_ACCESS
    VAR_CONFIG VAR_EXTERNAL VAR_GLOBAL VAR_IN_OUT VAR_INPUT VAR_INST VAR_OUTPUT VAR_STAT VAR_TEMP
    WHILE WITH`,
  ],
  [Keyword.Type, types],
  [Keyword.Constant, 'TRUE FALSE NULL'],
  [Operator.Word, 'AND AND_THEN MOD NOT OR OR_ELSE XOR'],
];

const functions: WordList = [
  Name.Builtin,
  `ABS ACOS ADD ADR ASIN ATAN ATAN2 CONCAT COS DELETE DIV EQ EXP EXPT FIND GE GT INSERT LE LEFT LEN
  LIMIT LN LOG LOWER_BOUND LT MAX MID MIN MOVE MUL MUX NE REF REPLACE RIGHT ROL ROR SEL SHL SHR SIN
  SIZEOF SQRT SUB TAN TRUNC UPPER_BOUND`,
];

const string = (quote: string, token: Token, hexDigits: string): Rules => [
  rule(re`\$(?:[\da-fA-F]{${hexDigits}}|.)?`, Str.Escape),
  rule(re`${quote}|$`, token, pop),
  rule(re`[^${quote}$\n]+`, token),
];

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      slashComment,
      blockComment,
      rule(/\(\*/, Comment.Multiline, push('comment')),
      rule(/\{[^}]*\}?/, Comment.Preproc),
      rule(/'/, Str.Single, push('single')),
      rule(/"/, Str.Double, push('double')),
      rule(/(?:l?t|l?time|s5t|s5time)#[+-]?\d[\w.]*/i, Literal.Date),
      rule(/l?(?:d|date|tod|time_of_day|dt|date_and_time)#\d+(?:[-:.]\d+)*/i, Literal.Date),
      rule(/16#[\da-f_]+/i, Num.Hex),
      rule(/8#[0-7_]+/, Num.Oct),
      rule(/2#[01_]+/, Num.Bin),
      rule(/\d[\d_]*(?:\.\d[\d_]*(?:e[+-]?\d+)?|e[+-]?\d+)/i, Num.Float),
      rule(/\d[\d_]*/, Num.Integer),
      rule(/%[a-z]+(?:\d+(?:\.[a-z]*\d+)*|\*)/i, Variable.Magic),
      rule(re`${identifier}#`, Keyword.Type),
      // Siemens marks a local variable with `#`.
      rule(re`#${identifier}|(?<=\.)${identifier}`, Name),
      rule(/(?:[a-z]+_)?to_[a-z]+(?=\()/i, Name.Builtin),
      rule(re`${identifier}(?=\()`, anyCaseWords([...keywords, functions], Name)),
      rule(identifier, anyCaseWords(keywords, Name)),
      rule(/\.\.|[-+*/<>=:&^?]/, Operator),
      strayMark,
    ],
    comment: nestedComment('comment', /\(\*/, /\*\)/),
    single: string("'", Str.Single, '2'),
    double: string('"', Str.Double, '4'),
  },
});
