import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  anyCaseWords,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { slashComment } from './common/comments.ts';
import { strayMark } from './common/curly-syntax.ts';
import { doubledQuoteBody } from './common/doubled-quotes.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Pascal',
  aliases: ['delphi', 'objectpascal', 'pas', 'freepascal', 'dpr', 'dfm'],
  filenames: ['*.pas', '*.lpr', '*.pp', '*.dpr'],
  mimetypes: ['text/x-pascal'],
  signature: /^(?:(?:program|unit) [\w.]+ *(?:\([\w, ]*\))?;|\{\$mode \w)/im,
};

const reserved = `and array as begin case class const dispinterface div do downto else end except
  exports file finalization finally for goto if implementation in inherited initialization inline
  interface is label library mod not object of or out packed program raise record repeat
  resourcestring set shl shr string then threadvar to try type unit until uses var while with xor`;

const keywords: WordList[] = [
  [Keyword, 'procedure function constructor destructor', push('routineName')],
  [Keyword, 'property', push('property', 'propertyName')],
  [Keyword, 'asm', push('assembler')],
  [Keyword, reserved],
  [
    Keyword,
    `absolute abstract assembler bitpacked cdecl constref cppdecl delayed deprecated dispid
    dynamic experimental export external far forward generic hardfloat interrupt iocheck mwpascal
    near noinline noreturn nostackframe objccategory objcclass objcprotocol oldfpccall on operator
    overload override pascal platform private protected public published register reintroduce
    safecall saveregisters sealed self softfloat specialize static stdcall strict syscall
    unimplemented varargs vectorcall virtual weakexternal winapi`,
  ],
  [
    Keyword.Type,
    `AnsiChar AnsiString Boolean Byte ByteBool Cardinal Char Comp Currency Double DWord Extended
    Int8 Int16 Int32 Int64 Integer IInterface IUnknown LongBool LongInt LongWord NativeInt
    NativeUInt OleVariant PAnsiChar PAnsiString PBoolean PByte PCardinal PChar PDouble PDWord
    PInt64 PInteger PLongInt PLongWord Pointer PPointer PShortString PSingle PString PtrInt PtrUInt
    PWideChar PWideString PWord QWord RawByteString Real Real48 ShortInt ShortString Single SizeInt
    SizeUInt SmallInt TClass TDateTime TextFile THandle TObject UInt8 UInt16 UInt32 UInt64
    UnicodeChar UnicodeString UTF8String Variant WideChar WideString Word WordBool`,
  ],
  [Name.Pseudo, 'Result'],
  [
    Name.Builtin,
    `True False nil Abs Addr Append ArcTan Assert Assign Assigned AssignFile BlockRead BlockWrite
    Break Chr Close CloseFile Concat Continue Copy Cos Dec Delete Dispose Eof Eoln Exclude Exit Exp
    FilePos FileSize FillChar Flush Frac FreeMem GetMem Halt Hi High Inc Include Insert Int IOResult
    Length Ln Lo Low MaxInt Move New Odd Ord ParamCount ParamStr Pi Pos Pred Random Randomize Read
    ReadLn ReallocMem Reset Rewrite Round Seek SetLength SetString Sin SizeOf Sqr Sqrt Str Succ
    Swap Trunc TypeInfo UpCase Val Write WriteLn`,
  ],
];

const specifiers = 'default dispid implements index nodefault read readonly stored write writeonly';
const blanks = rule(/\s+/, Text);

export default lexer({
  states: {
    root: [
      blanks,
      include('comments'),
      include('literals'),
      // A name after `..` is not a member.
      rule(re`(\.\.)(${identifier})`, [Operator, anyCaseWords(keywords, Name)]),
      rule(re`(?<=\.)${identifier}|&${identifier}`, Name),
      rule(/(?:helper(?= +for\b)|reference(?= +to\b)|(?<=; ?)(?:default|final)(?=;))/i, Keyword),
      rule(/(?:name(?= +')|message(?= +\w+;))/i, Keyword.Pseudo),
      rule(identifier, anyCaseWords(keywords, Name)),
      include('signs'),
      strayMark,
    ],
    comments: [
      slashComment,
      rule(/\{\$[^}]*\}?|\(\*\$[^]*?(?:\*\)|(?![^]))/, Comment.Preproc),
      // Free Pascal nests comments and Delphi does not: they nest here if a spare brace closes them.
      rule(/\{[^{}]*(?:\{[^{}]*(?:\{[^{}]*\}[^{}]*)*\}[^{}]*)+(?<!')\}(?!')/, Comment.Multiline),
      rule(/\{[^}]*\}?|\(\*[^]*?(?:\*\)|(?![^]))/, Comment.Multiline),
    ],
    literals: [
      rule(/'''\n[^]*?(?:^[ \t]*'''|(?![^]))/, Str),
      rule(/'/, Str, push('string')),
      // Not standard, but assemblers and the Macintosh dialects have them.
      rule(/"[^"\n]*"?/, Str.Double),
      rule(/#(?:\d+|\$[\da-f]+|&[0-7]+|%[01]+)/i, Str.Char),
      rule(/\$[\da-f][\da-f_]*/i, Num.Hex),
      rule(/&[0-7]+/, Num.Oct),
      rule(/%[01][01_]*/, Num.Bin),
      rule(/\d[\d_]*(?:\.\d[\d_]*(?:e[+-]?\d+)?|e[+-]?\d+)/i, Num.Float),
      rule(/\d[\d_]*/, Num.Integer),
    ],
    signs: [rule(/:=|\.\.|[-+*/<>=@^]/, Operator), rule(/[()[\],.:;…]/, Punctuation)],
    string: doubledQuoteBody("'", Str),
    routineName: [
      rule(/[ \t]+/, Text),
      rule(re`(${identifier})(<[\w, ]+>)?(\.)`, [Name.Class, Name.Class, Punctuation]),
      rule(re`&?${identifier}`, anyCaseWords([[Keyword, 'of begin var is']], Name.Function), pop),
      otherwise(pop),
    ],
    propertyName: [blanks, rule(identifier, Name.Property, pop), otherwise(pop)],
    property: [
      rule(/;/, Punctuation, pop),
      rule(/\[/, Punctuation, push('propertyIndex')),
      rule(identifier, anyCaseWords([[Keyword.Pseudo, specifiers]])),
      include('root'),
    ],
    propertyIndex: [rule(/\]/, Punctuation, pop), include('root')],
    assembler: [
      blanks,
      include('comments'),
      rule(/end\b/i, Keyword, pop),
      rule(/@+\w+|\.L\w+/, Name.Label),
      rule(/\d[\da-f]*h\b|\$?0x[\da-f]+/i, Num.Hex),
      rule(/%?[A-Za-z_]\w*/, Name),
      include('literals'),
      include('signs'),
      rule(/[#$%&!|~\\]/, Operator),
    ],
  },
});
