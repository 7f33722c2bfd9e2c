import {
  Comment,
  Keyword,
  Name,
  Num,
  Other,
  Str,
  Variable,
  lexer,
  perRun,
  re,
  rule,
  words,
  type Context,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import {
  delimited,
  percentComment,
  regular,
  stringContent,
  tokenEnd,
  whiteSpace,
} from './common/postscript-syntax.ts';

export const meta: Meta = {
  title: 'PostScript',
  aliases: ['postscr', 'ps', 'eps'],
  filenames: ['*.ps', '*.eps'],
  mimetypes: ['application/postscript'],
  signature: /^%!(?:PS|$)/m,
};

const language = `abs add aload anchorsearch array astore atan begin bind bitshift bytesavailable ceiling
  clear cleardictstack cleartomark closefile copy cos count countdictstack countexecstack
  counttomark currentdict currentfile currentglobal currentobjectformat currentpacking cvi cvlit
  cvn cvr cvrs cvs cvx def defineresource defineuserobject deletefile dict dictstack div dup echo
  eexec end errordict exch execstack execuserobject executeonly executive exp file filenameforall
  fileposition filter findresource floor flush flushfile gcheck get getinterval globaldict idiv
  index known languagelevel length ln load log mark maxlength mod mul neg noaccess packedarray pop
  print printobject product prompt pstack put putinterval rand rcheck read readhexstring readline
  readonly readstring realtime renamefile resetfile resourceforall resourcestatus restore revision
  roll round rrand run save search serialnumber setfileposition setglobal setobjectformat
  setpacking sin sqrt srand stack startjob status statusdict store string sub systemdict token
  truncate type undef undefineresource undefineuserobject userdict usertime version vmreclaim
  vmstatus wcheck where write writehexstring writeobject writestring xcheck $error handleerror`;

const graphics = `arc arcn arct arcto clip clippath cliprestore clipsave closepath colorimage concat
  concatmatrix copypage currentpoint curveto defaultmatrix dtransform eoclip eofill erasepage
  execform fill findcolorrendering flattenpath grestore grestoreall gsave gstate identmatrix
  idtransform image imagemask ineofill infill initclip initgraphics initmatrix instroke inueofill
  inufill inustroke invertmatrix itransform lineto makepattern matrix moveto newpath nulldevice
  pathbbox pathforall rcurveto rectclip rectfill rectstroke reversepath rlineto rmoveto rotate
  scale setbbox setpattern setucacheparams setvmthreshold shfill showpage stroke strokepath
  transform translate uappend ucache ucachestatus ueofill ufill upath ustroke ustrokepath`;

const text = `ashow awidthshow cachestatus charpath composefont cshow definefont findencoding findfont
  glyphshow kshow makefont rootfont scalefont selectfont setcachedevice setcachedevice2
  setcachelimit setcharwidth show stringwidth undefinefont widthshow xshow xyshow yshow
  FontDirectory GlobalFontDirectory ISOLatin1Encoding StandardEncoding UserObjects`;

const settings = `blackgeneration cacheparams cmykcolor color colorrendering colorscreen colorspace
  colortransfer dash devparams flat font gray gstate halftone hsbcolor linecap linejoin linewidth
  matrix miterlimit overprint pagedevice rgbcolor screen smoothness strokeadjust systemparams
  transfer undercolorremoval userparams`.replace(/\w+/g, 'set$& current$&');

const known: WordList[] = [
  [Keyword.Constant, 'true false null'],
  [
    Keyword.Reserved,
    'and eq exec exit for forall ge gt if ifelse le loop lt ne not or quit repeat stop stopped xor',
  ],
  [Name.Builtin, `${language} ${graphics} ${text} ${settings}`],
];

const fullLines = /(?:[!-uz]{60,255}\n)+(?:[!-uz]*\n?~\n?>)?/y;
const searched = perRun(() => ({ upTo: 0 }));

/** The length of the full lines from here on if `~>` ends them, and otherwise 0. */
function encodedLength(context: Context): number {
  if (context.position < searched(context).upTo) return 0;
  fullLines.lastIndex = context.position;
  const [lines] = fullLines.exec(context.text)!;
  searched(context).upTo = fullLines.lastIndex;
  return lines.endsWith('>') ? lines.length : 0;
}

export default lexer({
  states: {
    root: [
      whiteSpace,
      // ASCII85 data that the program reads from its own file may hold any delimiter.
      rule(/^[!-uz]{60,255}\n/, (_match, context) => {
        const length = encodedLength(context);
        return length > 0 && context.emit(Other, length);
      }),
      rule(/^%!.*/, Comment.Preproc),
      // The Document Structuring Conventions.
      rule(/^%%.*/, Comment.Special),
      percentComment,
      rule(/<~[^~]*(?:~>?)?/, Str.Other),
      delimited,
      rule(re`\/\/?${regular}*`, Variable),
      rule(re`\d+#[\dA-Za-z]+${tokenEnd}`, Num.Other),
      rule(re`[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?${tokenEnd}`, Num.Float),
      rule(re`${regular}+`, words(known, Name.Function)),
    ],
    string: stringContent,
  },
});
