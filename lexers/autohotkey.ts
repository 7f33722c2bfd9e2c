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
  anyCaseWords,
  goto,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Meta,
  type Rules,
  type Token,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment } from './common/comments.ts';
import { declaredName, numbers, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'AutoHotkey',
  aliases: ['ahk', 'ahk2', 'ahk1'],
  filenames: ['*.ahk', '*.ahkl', '*.ah2'],
  mimetypes: ['text/x-autohotkey'],
};

const keywords: WordList[] = [
  [Keyword, 'class extends', push('className')],
  [
    Keyword,
    `as break case catch continue default else finally for gosub goto if loop new return switch throw
    try until while`,
  ],
  [Keyword.Declaration, 'byref global local static'],
  [Keyword.Constant, 'true false unset'],
  [Operator.Word, 'and between contains in is not or'],
  [Name.Pseudo, 'this super base Clipboard ClipboardAll ErrorLevel'],
];

/** In version 1 these take bare text. In version 2 those that remain are functions. */
const commands = `AutoTrim BlockInput Click ClipWait Control ControlClick ControlFocus ControlGet
  ControlGetFocus ControlGetPos ControlGetText ControlMove ControlSend ControlSendRaw ControlSetText
  CoordMode Critical DetectHiddenText DetectHiddenWindows Drive DriveGet DriveSpaceFree EnvAdd EnvDiv
  EnvGet EnvMult EnvSet EnvSub EnvUpdate Exit ExitApp FileAppend FileCopy FileCopyDir FileCreateDir
  FileCreateShortcut FileDelete FileEncoding FileGetAttrib FileGetShortcut FileGetSize FileGetTime
  FileGetVersion FileInstall FileMove FileMoveDir FileRead FileReadLine FileRecycle FileRecycleEmpty
  FileRemoveDir FileSelectFile FileSelectFolder FileSetAttrib FileSetTime FormatTime GetKeyState
  GroupActivate GroupAdd GroupClose GroupDeactivate Gui GuiControl GuiControlGet Hotkey IfEqual
  IfExist IfGreater IfGreaterOrEqual IfInString IfLess IfLessOrEqual IfMsgBox IfNotEqual IfNotExist
  IfNotInString IfWinActive IfWinExist IfWinNotActive IfWinNotExist ImageSearch IniDelete IniRead
  IniWrite Input InputBox KeyHistory KeyWait ListHotkeys ListLines ListVars Menu MouseClick
  MouseClickDrag MouseGetPos MouseMove MsgBox OnExit OutputDebug Pause Persistent PixelGetColor
  PixelSearch PostMessage Process Progress Random RegDelete RegRead RegWrite Reload Run RunAs RunWait
  Send SendEvent SendInput SendLevel SendMessage SendMode SendPlay SendRaw SendText SetBatchLines
  SetCapsLockState SetControlDelay SetDefaultMouseSpeed SetEnv SetFormat SetKeyDelay SetMouseDelay
  SetNumLockState SetRegView SetScrollLockState SetStoreCapsLockMode SetTimer SetTitleMatchMode
  SetWinDelay SetWorkingDir Shutdown Sleep Sort SoundBeep SoundGet SoundPlay SoundSet SplashImage
  SplashTextOff SplashTextOn SplitPath StatusBarGetText StatusBarWait StringCaseSense StringGetPos
  StringLeft StringLen StringLower StringMid StringReplace StringRight StringSplit StringTrimLeft
  StringTrimRight StringUpper Suspend SysGet Thread ToolTip Transform TrayTip UrlDownloadToFile
  WinActivate WinActivateBottom WinClose WinGet WinGetActiveStats WinGetActiveTitle WinGetClass
  WinGetPos WinGetText WinGetTitle WinHide WinKill WinMaximize WinMenuSelectItem WinMinimize
  WinMinimizeAll WinMinimizeAllUndo WinMove WinRestore WinSet WinSetTitle WinShow WinWait
  WinWaitActive WinWaitClose WinWaitNotActive`;

/** Those that only version 2 has, which lets a statement call them without parentheses. */
const laterCommands = `CaretGetPos ControlAddItem ControlChooseIndex ControlChooseString ControlDeleteItem
  ControlFindItem ControlGetChecked ControlGetChoice ControlGetClassNN ControlGetEnabled
  ControlGetHwnd ControlGetIndex ControlGetItems ControlGetStyle ControlGetVisible ControlHide
  ControlSendText ControlSetChecked ControlSetEnabled ControlSetStyle ControlShow DirCopy DirCreate
  DirDelete DirExist DirMove DirSelect Download DriveEject DriveGetCapacity DriveGetLabel DriveGetList
  DriveGetSerial DriveGetSpaceFree DriveGetStatus DriveGetType EditGetCurrentLine EditGetLine
  EditGetLineCount EditGetSelectedText EditPaste GuiCtrlFromHwnd GuiFromHwnd HotIf HotIfWinActive
  HotIfWinExist HotIfWinNotActive HotIfWinNotExist Hotstring InstallKeybdHook InstallMouseHook
  ListViewGetContent MenuBar MenuSelect MonitorGet MonitorGetCount MonitorGetName MonitorGetPrimary
  MonitorGetWorkArea OnClipboardChange OnError OnMessage ProcessClose ProcessExist ProcessGetName
  ProcessGetPath ProcessSetPriority ProcessWait ProcessWaitClose RegCreateKey RegDeleteKey
  SoundGetMute SoundGetVolume SoundSetMute SoundSetVolume SysGetIPAddresses TraySetIcon
  WinGetClientPos WinGetControls WinGetCount WinGetExStyle WinGetID WinGetIDLast WinGetList
  WinGetMinMax WinGetPID WinGetProcessName WinGetProcessPath WinGetStyle WinGetTransColor
  WinGetTransparent WinMoveBottom WinMoveTop WinRedraw WinSetAlwaysOnTop WinSetEnabled WinSetExStyle
  WinSetRegion WinSetStyle WinSetTransColor WinSetTransparent`;

const functions = `${commands} ${laterCommands} Abs ACos Array Asc ASin ATan Buffer CallbackCreate
  CallbackFree Ceil Chr ComCall ComObjActive ComObjArray ComObjConnect ComObjCreate ComObject
  ComObjGet ComObjQuery ComObjType ComObjValue ComValue Cos DateAdd DateDiff DllCall Error Exp
  FileExist FileOpen FileSelect Float Floor Format Func GetKeyName GetKeySC GetKeyVK GetMethod HasBase
  HasMethod HasProp IL_Add IL_Create IL_Destroy InputHook InStr Integer IsAlnum IsAlpha IsDigit IsFloat
  IsFunc IsInteger IsLabel IsLower IsNumber IsObject IsSet IsSetRef IsSpace IsTime IsUpper IsXDigit Ln
  LoadPicture Log LTrim LV_Add LV_Delete LV_GetCount LV_GetNext LV_GetText LV_Insert LV_Modify
  LV_ModifyCol Map Max Min Mod Number NumGet NumPut ObjAddRef ObjBindMethod Object ObjHasOwnProp
  ObjOwnProps ObjPtr ObjRelease Ord OSError RegExMatch RegExReplace RegisterCallback Round RTrim
  SB_SetParts SB_SetText Sin Sqrt StrCompare StrGet String StrLen StrLower StrPtr StrPut StrReplace
  StrSplit StrTitle StrUpper SubStr Tan Trim TV_Add TV_Delete TV_GetText TV_Modify Type TypeError
  ValueError VarSetCapacity VarSetStrCapacity VerCompare WinActive WinExist`;

const lineEnd = rule(/$/, Text, pop);
const gap = rule(/[^\S\n]+/, Text);
const comment = rule(/(?<!\S);.*/, Comment.Single);
const escape = rule(/`./, Str.Escape);
const dereference = rule(/%[\w#@$]+%/, Variable);
const number = numbers({ leadingPoint: true, binary: false, octal: false });
const key = /[~*$<>#!^+]*(?:\w+|[^\s\w"]|`;|(?<=\S)")/;
const sectionOption = /[ \t]*(?:Join\S*|[LR]Trim0?|C(?:om(?:ments?)?)?|Q(?:uotes)?|[%,`])(?!\S)/i;
/** What shows that a command's arguments are expressions, as in version 2, and not bare text. */
const expressionAhead = /(?=[ \t]+(?:[^\s%;"(,][^\n%;"(,]*)?["(]|[ \t]+(?:'|A_|[-+*/.:]=))/;
const quoted = (quote: string, token: Token): Rules => [
  rule(re`${quote}${quote}|\x60.`, Str.Escape),
  rule(re`${quote}|$`, token, pop),
  rule(re`[^${quote}\x60\n]+|.`, token),
];

export default lexer({
  states: {
    root: [
      whiteSpace,
      comment,
      blockComment,
      // A continuation section is literal text, and the string around it closes after it.
      rule(
        re`\(${sectionOption}*(?:[ \t]+;.*|[ \t]*)\n[^]*?(?:^[ \t]*\)["']?|(?![^]))`,
        Str.Heredoc,
        push('expression'),
      ),
      rule(/:[\w*? -]*:[^\n]+?::/, Name.Label, push('text')),
      rule(re`${key}(?: & ${key})?(?: [Uu][Pp])?::`, Name.Label),
      rule(/(?!default:)[\w#@$]+:(?=[ \t]*(?:$|;))/i, Name.Label),
      rule(/#(?:Hot)?If\b/i, Comment.Preproc, push('expression')),
      rule(/(#Include(?:Again)?)([ \t]+)([^\s;](?:[^\n;]*[^\s;])?)/i, [
        Comment.Preproc,
        Text,
        Comment.PreprocFile,
      ]),
      rule(/#\w+/, Comment.Preproc, push('text')),
      rule(/(Loop)([ \t]+)(Files|Parse|Read|Reg)\b/i, [Keyword, Text, Keyword], push('expression')),
      rule(/[gs]et(?=\s*(?:\{|=>))/i, Keyword, push('expression')),
      rule(/default(?=:)/i, Keyword, push('caseLabel')),
      rule(/case\b/i, Keyword, push('caseLabel')),
      rule(/Loop(?=,)/i, Keyword, push('text')),
      rule(re`\w+${expressionAhead}`, anyCaseWords([[Name.Builtin, commands]]), push('expression')),
      rule(/\w+(?=[\s,]|$)/, anyCaseWords([[Name.Builtin, commands]]), push('text')),
      rule(
        /\w+(?=[ \t]+[^\s:]|$)/,
        anyCaseWords([[Name.Builtin, laterCommands]]),
        push('expression'),
      ),
      rule(/(\w+)([ \t]*)(=)(?![=>])/, [Name, Text, Operator], push('text')),
      rule(/[{}]/, Punctuation),
      otherwise(push('expression')),
    ],
    text: [
      lineEnd,
      gap,
      comment,
      dereference,
      escape,
      rule(/%(?= )/, Operator, goto('expression')),
      rule(/"(?=[^"\n]*")/, Str.Double, push('doubleQuoted')),
      rule(/\{[\w ]+\}/, Name.Constant),
      rule(/(?<!\.)(?:0x[\da-f]+|\d+(?:\.\d+)?)\b/i, Num),
      rule(/,/, Punctuation),
      rule(/\w+|./, Text),
    ],
    caseLabel: [rule(/:(?!=)/, Punctuation, pop), include('expression')],
    expression: [
      lineEnd,
      gap,
      comment,
      rule(/\/\*.*?\*\//, Comment.Multiline),
      dereference,
      rule(/"/, Str.Double, push('doubleQuoted')),
      rule(/(?<!\w)'/, Str.Single, push('singleQuoted')),
      number,
      rule(re`(?<=\.)${identifier}(?=\()`, Name.Function),
      rule(re`(?<=\.)${identifier}`, Name),
      rule(/A_\w+/i, Name.Pseudo),
      rule(
        re`${identifier}(?=\()`,
        anyCaseWords([...keywords, [Name.Builtin, functions]], Name.Function),
      ),
      rule(/(?:else|try|finally)\b/i, Keyword, pop),
      rule(identifier, anyCaseWords(keywords, Name)),
      rule(/[-+*/<>=!&|^~?:]+|\.=|\.(?= )/, Operator),
      strayMark,
    ],
    className: declaredName(Name.Class),
    doubleQuoted: quoted('"', Str.Double),
    singleQuoted: quoted("'", Str.Single),
  },
});
