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
  lexer,
  pop,
  push,
  re,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { decimalNumbers, radixNumbers, remarks } from './common/basic-syntax.ts';
import { slashComment } from './common/comments.ts';
import { strayMark } from './common/curly-syntax.ts';
import { doubledQuoteBody } from './common/doubled-quotes.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Xojo',
  aliases: ['realbasic'],
  filenames: [
    '*.xojo_code',
    '*.xojo_window',
    '*.xojo_toolbar',
    '*.xojo_menu',
    '*.xojo_image',
    '*.rbbas',
    '*.rbfrm',
    '*.rbmnu',
    '*.rbres',
    '*.rbtbar',
  ],
};

const keywords: WordList[] = [
  [
    Keyword,
    `AddHandler Aggregates Array Assigns Async Attributes Await Begin Break ByRef ByVal Call Case
    Catch Class Const Continue CType Declare Delegate Dim Do DownTo Each Else ElseIf End Enum Event
    Exception Exit Extends False Finally For Function GetTypeInfo Global GoTo Handles If Implements
    In Inherits Interface Lib Loop Me Module Namespace New Next Nil Of Optional ParamArray Private
    Property Protected Public Raise RaiseEvent ReDim RemoveHandler Return Select Self Shared Soft
    Static Step Structure Sub Super Then To True Try Until Using Var Wend While With`,
  ],
  [
    Keyword.Declaration,
    `Auto Boolean Byte CFStringRef CGFloat Color CString Currency Double Int8 Int16 Int32 Int64
    Integer Object OSType PString Ptr Short Single String UInt8 UInt16 UInt32 UInt64 UInteger
    Variant WindowPtr WString`,
  ],
  [Operator, 'AddressOf And As Is IsA Mod Not Or WeakAddressOf Xor'],
];

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      remarks,
      slashComment,
      // The project format stores a note as bare prose.
      rule(/#tag Note\b.*/i, Comment.Preproc, push('note')),
      rule(/#(?:tag|pragma|if|elseif|else|endif|end|bad)\b.*/i, Comment.Preproc),
      rule(/"/, Str.Double, push('string')),
      rule(/&c[\da-f]+/i, Num.Hex),
      rule(/&u[\da-f]+/i, Str.Char),
      radixNumbers,
      decimalNumbers(/[!#]/, /%/),
      rule(/_(?=\s|$)/, Punctuation),
      rule(re`[.#]${identifier}`, Name),
      rule(identifier, anyCaseWords(keywords, Name)),
      rule(/[-+*/\\^<>=]/, Operator),
      strayMark,
    ],
    string: doubledQuoteBody('"', Str.Double),
    note: [
      rule(/#tag EndNote\b/i, Comment.Preproc, pop),
      rule(/\s+/, Text),
      rule(/\S.*/, Comment.Multiline),
    ],
  },
});
