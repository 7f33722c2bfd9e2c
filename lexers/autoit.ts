import {
  Comment,
  Keyword,
  Name,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  anyCaseWords,
  lexer,
  push,
  re,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { nestedComment } from './common/comments.ts';
import { declaredName, numbers, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { doubledQuoteBody } from './common/doubled-quotes.ts';

export const meta: Meta = {
  title: 'AutoIt',
  aliases: ['au3'],
  filenames: ['*.au3'],
  mimetypes: ['text/x-autoit'],
};

const keywords: WordList[] = [
  [Keyword, 'Func', push('functionName')],
  [
    Keyword,
    `ByRef Case ContinueCase ContinueLoop Do Else ElseIf EndFunc EndIf EndSelect EndSwitch EndWith Exit
    ExitLoop For If In Next ReDim Return Select Step Switch Then To Until WEnd While With`,
  ],
  [Keyword.Declaration, 'Const Dim Enum Global Local Static Volatile'],
  [Keyword.Constant, 'Default False Null True'],
  [Operator.Word, 'And Not Or'],
];

const functions = `Abs ACos AdlibRegister AdlibUnRegister Asc AscW ASin Assign ATan AutoItSetOption
  AutoItWinGetTitle AutoItWinSetTitle Beep Binary BinaryLen BinaryMid BinaryToString BitAND BitNOT
  BitOR BitRotate BitShift BitXOR BlockInput Break Call CDTray Ceiling Chr ChrW ClipGet ClipPut
  ConsoleRead ConsoleWrite ConsoleWriteError Cos Dec DirCopy DirCreate DirGetSize DirMove DirRemove
  EnvGet EnvSet EnvUpdate Eval Execute Exp Floor FtpSetProxy FuncName Hex HotKeySet HttpSetProxy
  HttpSetUserAgent HWnd InputBox Int IsAdmin IsArray IsBinary IsBool IsDeclared IsDllStruct IsFloat
  IsFunc IsHWnd IsInt IsKeyword IsMap IsNumber IsObj IsPtr IsString Log MemGetStats Mod MsgBox Number
  OnAutoItExitRegister OnAutoItExitUnRegister Opt Ping Ptr Random Round Run RunAs RunAsWait RunWait
  Send SendKeepActive SetError SetExtended ShellExecute ShellExecuteWait Shutdown Sin Sleep SoundPlay
  SoundSetWaveVolume Sqrt SRandom StatusbarGetText StderrRead StdinWrite StdioClose StdoutRead String
  Tan TimerDiff TimerInit ToolTip UBound VarGetType`;

/** The other built-in functions come in families. Those of libraries start with an underscore. */
const family =
  /Control|Dll|Drive|File|GUI|Inet|Ini|Map|Mouse|Obj|Pixel|Process|Progress|Reg|Splash|String|TCP|Tray|UDP|Win/;

export default lexer({
  states: {
    root: [
      whiteSpace,
      rule(/;.*/, Comment.Single),
      rule(/#(?:cs|comments-start)\b/i, Comment.Multiline, push('comment')),
      rule(/(#include)([ \t]*)(<[^>\n]*>)/i, [Comment.Preproc, Text, Comment.PreprocFile]),
      rule(/#include(?![\w-])/i, Comment.Preproc),
      rule(/#[^;\n]*/, Comment.Preproc),
      rule(/"/, Str.Double, push('doubleQuoted')),
      rule(/'/, Str.Single, push('singleQuoted')),
      rule(/\$\w+/, Variable),
      rule(/@\w+/, Variable.Global),
      numbers({ leadingPoint: true, binary: false, octal: false }),
      rule(/(?<=\.)\w+(?=\()/, Name.Function),
      rule(/(?<=\.)\w+/, Name),
      rule(re`${family}[A-Z]\w*(?= ?\()`, Name.Builtin),
      rule(/\w+(?= ?\()/, anyCaseWords([...keywords, [Name.Builtin, functions]], Name.Function)),
      rule(/_\b/, Punctuation),
      rule(/\w+/, anyCaseWords(keywords, Name)),
      rule(/[-+*/^&=<>?:]+/, Operator),
      strayMark,
    ],
    functionName: declaredName(Name.Function),
    comment: nestedComment('comment', /#(?:cs|comments-start)\b/i, /#(?:ce|comments-end)\b.*/i),
    doubleQuoted: doubledQuoteBody('"', Str.Double),
    singleQuoted: doubledQuoteBody("'", Str.Single),
  },
});
