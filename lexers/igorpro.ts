import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  Text,
  anyCaseWords,
  embed,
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

export const meta: Meta = {
  title: 'IgorPro',
  aliases: ['igor'],
  filenames: ['*.ipf'],
  mimetypes: ['text/x-igorpro', 'text/ipf'],
  signature: /^#pragma rtGlobals\b/m,
};

const reserved: WordList[] = [
  [Keyword.Declaration, 'Function Macro Proc Window', push('routineName')],
  [
    Keyword.Declaration,
    `char complex Constant DFREF double float FUNCREF int int16 int32 int64 NVAR StrConstant String
    STRUCT SVAR uchar uint16 uint32 uint64 Variable WAVE`,
  ],
  [
    Keyword,
    `AbortOnRTE AbortOnValue break case catch continue default do else elseif End endfor endif
    EndMacro EndStructure endswitch endtry for if Menu MultiThread Override Picture Prompt DoPrompt
    return Static strswitch Structure Submenu switch ThreadSafe try while`,
  ],
];

const operations: WordList = [
  Keyword.Reserved,
  `Abort AppendImage AppendText AppendToGraph AppendToTable Beep Button CheckBox Close ColorScale
  Concatenate ControlInfo ControlUpdate Convolve CopyFile CopyScales Correlate Cursor CurveFit
  DeleteFile DeletePoints Differentiate Display DisplayProcedure DoAlert DoUpdate DoWindow DrawLine
  DrawRect DrawText Duplicate DuplicateDataFolder Edit ErrorBars Execute Extract FastOp FBinRead
  FBinWrite FFT FindLevel FindLevels FindPeak FindValue fprintf FReadLine FSetPos FStatus FuncFit
  GetAxis GetFileFolderInfo GetSelection GetWindow Grep GroupBox Histogram IFFT ImageStats
  ImageTransform IndexSort InsertPoints Integrate Interpolate2 KillControl KillDataFolder KillPath
  KillStrings KillVariables KillWaves KillWindow Label Legend ListBox LoadData LoadWave Make
  MakeIndex MatrixOp MatrixTranspose ModifyControl ModifyGraph ModifyImage ModifyPanel ModifyTable
  MoveWave MoveWindow NewDataFolder NewImage NewNotebook NewPanel NewPath Note Notebook Open
  PathInfo PauseForUser PauseUpdate PopupMenu Print printf Redimension RemoveFromGraph Rename
  Resample Reverse Rotate Save SaveData SavePICT SetAxis SetDataFolder SetDimLabel SetDrawEnv
  SetDrawLayer SetScale SetVariable SetWindow Silent Sleep Slider Smooth Sort SortColumns
  SplitString sprintf sscanf StructGet StructPut TabControl Tag TextBox TitleBox ValDisplay
  WaveClear WaveStats WaveTransform wfprintf`,
];

const functions: WordList = [
  Name.Builtin,
  `abs acos AddListItem area asin atan atan2 ceil char2num CleanupName cmplx CmpStr cos CountObjects
  DataFolderExists DataFolderRefStatus date DateTime DimDelta DimOffset DimSize enoise exists exp
  FindDimLabel FindListItem floor FunctionInfo FunctionList GetDataFolder GetDataFolderDFR
  GetDimLabel GetIndexedObjName GetRTError GetRTStackInfo GetUserData GetWavesDataFolder gnoise
  GrepList GrepString imag interp ItemsInList limit ListMatch ListToTextWave ln log LowerStr max
  mean min mod NameOfWave NewFreeDataFolder note num2char num2istr num2str NumberByKey numpnts
  numtype NumVarOrDefault NVAR_Exists PadString ParamIsDefault ParseFilePath pnt2x ProcedureText
  real RemoveEnding RemoveFromList RemoveListItem ReplaceNumberByKey ReplaceString
  ReplaceStringByKey round SelectNumber SelectString sign sin SortList sqrt str2num StringByKey
  StringFromList StringMatch strlen strsearch StrVarOrDefault sum SVAR_Exists tan time
  TraceNameList TrimString trunc UniqueName UpperStr WaveDims WaveExists WaveList WaveMax WaveMin
  WaveRefsEqual WaveType WhichListItem WinList WinName WinType x2pnt`,
];

const name = /[A-Za-z_]\w*/;
const flag = /\/[A-Za-z]\w*/;

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      slashComment,
      rule(/(?<!\S)#[a-z]+/, Comment.Preproc),
      rule(/"/, Str.Double, push('string')),
      rule(/'[^'\n]*'?/, Name),
      rule(/0x[\da-f]+/i, Num.Hex),
      rule(/(?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+/i, Num.Float),
      rule(/\d+/, Num.Integer),
      rule(/[VSWM]_\w+/, Name.Constant),
      rule(re`(?<=[.%:])${name}`, Name),
      rule(re`${name}(?=\()`, anyCaseWords([...reserved, functions], Name.Function)),
      // A slash starts a flag only after a declaration, an operation or another flag.
      rule(
        re`${name}(?= ?/)`,
        anyCaseWords([
          [Keyword.Declaration, 'Function', push('routineName', 'flags')],
          reserved[1],
          operations,
        ]),
        push('flags'),
      ),
      rule(name, anyCaseWords([...reserved, operations, [Name.Builtin, 'Inf NaN Pi']], Name)),
      rule(/[-+*/^<>=!&|~?:$%#@\\]/, Operator),
      strayMark,
    ],
    flags: [
      rule(re`( ?)(${flag})`, [Text, Keyword.Pseudo]),
      rule(/(=)(\((?:[^()\n]|\([^()\n]*\))*\)|\{[^{}\n]*\}|\$?[\w.]+)/, [
        Operator,
        embed('igorpro'),
      ]),
      otherwise(pop),
    ],
    routineName: [rule(re`([ \t]+)(${name})`, [Text, Name.Function], pop), otherwise(pop)],
    string: [
      rule(/"|$/, Str.Double, pop),
      rule(/\\.?/, Str.Escape),
      rule(/%[-+#\d.]*[bcdefgosux]/, Str.Other),
      rule(/[^"\\%\n]+|%/, Str),
    ],
  },
});
