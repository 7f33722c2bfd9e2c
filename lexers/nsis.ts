import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  Text,
  Variable,
  anyCaseWords,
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
import { declaredName, whiteSpace } from './common/curly-syntax.ts';

export const meta: Meta = {
  title: 'NSIS',
  aliases: ['nsi', 'nsh'],
  filenames: ['*.nsi', '*.nsh'],
  mimetypes: ['text/x-nsis'],
};

const commands: WordList[] = [
  [Keyword, 'Function Call', push('arguments', 'functionName')],
  [Keyword, 'Goto', push('arguments', 'labelName')],
  [
    Keyword,
    `Abort AddBrandingImage AddSize AllowRootDirInstall AllowSkipFiles AutoCloseWindow BGFont
    BGGradient BrandingText BringToFront CallInstDLL Caption ChangeUI CheckBitmap ClearErrors
    CompletedText ComponentText CopyFiles CPU CRCCheck CreateDirectory CreateFont CreateShortcut Delete
    DeleteINISec DeleteINIStr DeleteRegKey DeleteRegValue DetailPrint DetailsButtonText DirText DirVar
    DirVerify EnableWindow EnumRegKey EnumRegValue Exch Exec ExecShell ExecShellWait ExecWait
    ExpandEnvStrings File FileBufSize FileClose FileErrorText FileOpen FileRead FileReadByte
    FileReadUTF16LE FileReadWord FileSeek FileWrite FileWriteByte FileWriteUTF16LE FileWriteWord
    FindClose FindFirst FindNext FindWindow FlushINI FunctionEnd GetCurInstType GetCurrentAddress
    GetDlgItem GetDLLVersion GetDLLVersionLocal GetErrorLevel GetFileTime GetFileTimeLocal
    GetFullPathName GetFunctionAddress GetInstDirError GetKnownFolderPath GetLabelAddress GetRegView
    GetShellVarContext GetTempFileName GetWinVer HideWindow Icon IfAbort IfAltRegView IfErrors
    IfFileExists IfRebootFlag IfRtlLanguage IfShellVarContextAll IfSilent InitPluginsDir
    InstallButtonText InstallColors InstallDir InstallDirRegKey InstProgressFlags InstType
    InstTypeGetText InstTypeSetText Int64Cmp Int64CmpU Int64Fmt IntCmp IntCmpU IntFmt IntOp IntPtrCmp
    IntPtrCmpU IntPtrOp IsWindow LangString LicenseBkColor LicenseData LicenseForceSelection
    LicenseLangString LicenseText LoadAndSetImage LoadLanguageFile LockWindow LogSet LogText
    ManifestAppendCustomString ManifestDPIAware ManifestDPIAwareness ManifestLongPathAware
    ManifestMaxVersionTested ManifestSupportedOS MessageBox MiscButtonText Name Nop OutFile Page
    PageCallbacks PageEx PageExEnd PEAddResource PEDllCharacteristics PERemoveResource PESubsysVer Pop
    Push Quit ReadEnvStr ReadINIStr ReadMemory ReadRegDWORD ReadRegStr Reboot RegDLL Rename
    RequestExecutionLevel ReserveFile Return RMDir SearchPath Section SectionEnd SectionGetFlags
    SectionGetInstTypes SectionGetSize SectionGetText SectionGroup SectionGroupEnd SectionIn
    SectionInstType SectionSetFlags SectionSetInstTypes SectionSetSize SectionSetText SendMessage
    SetAutoClose SetBrandingImage SetCompress SetCompressionLevel SetCompressor SetCompressorDictSize
    SetCtlColors SetCurInstType SetDatablockOptimize SetDateSave SetDetailsPrint SetDetailsView
    SetErrorLevel SetErrors SetFileAttributes SetFont SetOutPath SetOverwrite SetRebootFlag SetRegView
    SetShellVarContext SetSilent ShowInstDetails ShowUninstDetails ShowWindow SilentInstall
    SilentUnInstall Sleep SpaceTexts StrCmp StrCmpS StrCpy StrLen SubCaption SubSection SubSectionEnd
    Target Unicode UninstallButtonText UninstallCaption UninstallIcon UninstallSubCaption UninstallText
    UninstPage UnRegDLL Var VIAddVersionKey VIFileVersion VIProductVersion WindowIcon WriteINIStr
    WriteRegBin WriteRegDWORD WriteRegExpandStr WriteRegMultiStr WriteRegNone WriteRegStr
    WriteUninstaller XPStyle`,
  ],
];

const constants = `admin all alwaysoff ARCHIVE auto both bottom bzip2 components current custom
  directory false force HIDDEN hide highest HKCC HKCR HKCR32 HKCR64 HKCU HKCU32 HKCU64 HKDD
  HKEY_CLASSES_ROOT HKEY_CURRENT_CONFIG HKEY_CURRENT_USER HKEY_DYN_DATA HKEY_LOCAL_MACHINE
  HKEY_PERFORMANCE_DATA HKEY_USERS HKLM HKLM32 HKLM64 HKPD HKU IDABORT IDCANCEL IDIGNORE IDNO IDOK
  IDRETRY IDYES ifdiff ifnewer instfiles lastused leave left license listonly lzma nevershow none
  normal off OFFLINE on READONLY right RO SHCTX SHELL_CONTEXT show silent silentlog smooth SYSTEM
  TEMPORARY textonly top true try uninstConfirm user zlib`;

const gap = rule(/[^\S\n]+|\\[ \t]*\n/, Text);
const comments = [rule(/(?<![^\s"'`])[;#](?:.*\\\n)*.*/, Comment.Single), blockComment];
const substitutions = [
  rule(/\$\\[nrt"'`]|\$\$/, Str.Escape),
  rule(/\$\{(?:[^\s${}]|\$\{[^\s${}]+\})+\}|\$\([\w^.-]+\)|\$%\w+%/, Name.Constant),
  rule(/\$\w+/, Variable),
];
const quoted = (quote: string, token: Token): Rules => [
  rule(re`${quote}|$`, token, pop),
  substitutions,
  rule(re`[^${quote}$\\\n]+|\\\n|.`, token),
];

export default lexer({
  states: {
    root: [
      whiteSpace,
      comments,
      rule(/!(?:insert)?macro\b/i, Comment.Preproc, push('arguments', 'functionName')),
      rule(/![a-z]+/i, Comment.Preproc, push('arguments')),
      rule(/[\w.-]+::\w+/, Name.Function, push('arguments')),
      rule(/[\w.]+:/, Name.Label),
      // A definition that starts a line is a statement, as LogicLib's ${If} is.
      rule(/\$\{[\w.:]+\}/, Keyword.Pseudo, push('arguments')),
      rule(/\w+/, anyCaseWords(commands, Name), push('arguments')),
      otherwise(push('arguments')),
    ],
    functionName: declaredName(Name.Function, /[\w.]+/),
    labelName: declaredName(Name.Label, /[A-Za-z_.][\w.]*/),
    arguments: [
      rule(/$/, Text, pop),
      gap,
      comments,
      substitutions,
      rule(/"/, Str.Double, push('doubleQuoted')),
      rule(/'/, Str.Single, push('singleQuoted')),
      rule(/`/, Str.Backtick, push('backticked')),
      rule(/(?<=\s)\/[A-Za-z]\w*/, Name.Attribute),
      rule(/0x[\da-f]+\b/i, Num.Hex),
      rule(/(?<!\S)[-+]?\d+(?![\w.])/, Num.Integer),
      rule(/(?:MB|SW|FILE_ATTRIBUTE)_[A-Z\d_]+/, Keyword.Constant),
      rule(/\w[\w.\\-]*/, anyCaseWords([[Keyword.Constant, constants]], Text)),
      rule(/[|=]|(?<= )[-+*/%&^~!<>=]+(?= )/, Operator),
      rule(/./, Text),
    ],
    doubleQuoted: quoted('"', Str.Double),
    singleQuoted: quoted("'", Str.Single),
    backticked: quoted('`', Str.Backtick),
  },
});
