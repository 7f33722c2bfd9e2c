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
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment } from './common/comments.ts';
import { strayMark } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'SAS',
  filenames: ['*.sas'],
  mimetypes: [
    'application/x-sas',
    'application/x-stat-sas',
    'application/x-sas-syntax',
    'text/x-sas',
  ],
};

const statements = `abort alter append array attrib axis block break by call cards catname change
  class column columns compute connect contents continue contrast copy create data datalines dcl
  declare define delete density describe disconnect display dm do drop else end endcomp endrsubmit
  endsas error estimate exclude execute file filename footnote format freq goptions goto hbar
  heatmap histogram hline id if infile informat input insert invalue keep keylabel keylegend label
  leave legend length libname link list lock lostcard lsmeans means merge missing model modify ods
  option options otherwise output pattern picture pie plot put putlog quit random rbreak refline
  reg remove rename repeated replace retain return rsubmit run save scatter select series set
  signoff signon stop strata symbol sysecho table tables test title types update value var vbar
  vbox vline ways weight when where window xaxis yaxis`;

const macroStatements = `%abort %bquote %by %copy %display %do %else %end %eval %global %goto %if
  %inc %include %index %input %length %let %local %mend %nrbquote %nrquote %nrstr %put %qscan
  %qsubstr %qsysfunc %quote %qupcase %return %scan %str %substr %superq %symdel %symexist
  %symglobl %symlocal %syscall %sysevalf %sysexec %sysfunc %sysget %syslput %sysmacdelete
  %sysmacexist %sysprod %sysrput %then %to %unquote %until %upcase %while %window`;

const functions = `abs anyalpha anydigit attrc attrn avg byte cat catq cats catt catx ceil close
  cmiss coalesce coalescec compbl compress count countc countw date datepart datetime day dclose
  dequote dhms dif dim dnum dopen dread exist exp fclose fdelete fetch fetchobs fexist fget
  fileexist filename fileref find findc findw floor fopen fput fread fwrite getoption getvarc
  getvarn hbound hms hour ifc ifn index indexc indexw input inputc inputn int intck intnx lag
  lbound length lengthn libname libref log log10 log2 lowcase max md5 mdy mean median min minute
  missing mod month n nmiss notdigit open pathname propcase prxchange prxmatch prxparse prxposn
  put putc putn qtr quote rand rank rannor ranuni repeat resolve reverse round scan second sign
  sleep sqrt std streaminit strip substr substrn sum symexist symget symput symputx sysget sysmsg
  time timepart today translate tranwrd trim trimn upcase urlencode var varfmt varlabel varlen
  varname varnum vartype verify vformat vlabel vname vtype vvalue week weekday whichc whichn year
  yrdif`;

const known: WordList[] = [
  [
    Keyword,
    `as by calculated case cross data datalines descending distinct do drop else end except from
    full group having if inner intersect into join keep left on order out outer output rename
    right select table then to union until values view when where while`,
  ],
  [Operator.Word, 'and between eq ge gt in le like lt ne not or'],
  [Name.Pseudo, '_all_ _character_ _error_ _infile_ _last_ _n_ _null_ _numeric_'],
];

const macroVariable = re`&+${identifier}\.?`;
// Only at the head of a statement is `*` a comment, and a word such as `length` a keyword.
const nextStatement = push('statement');

export default lexer({
  start: ['statement'],
  states: {
    statement: [
      rule(/\s+/, Text),
      blockComment,
      rule(/%?\*[^;]*;?/, Comment.Single),
      rule(
        /((?:cards|datalines|lines)4)(\s*;)([^]*?(?=^;;;;|(?![^])))/i,
        [Keyword, Punctuation, Str.Heredoc],
        pop,
      ),
      rule(/(cards|datalines|lines)(\s*;)([^;]*)/i, [Keyword, Punctuation, Str.Heredoc], pop),
      rule(/proc[ \t]+\w+|(?:title|footnote)\d+/i, Keyword, pop),
      rule(re`${identifier}\b(?![ \t]*=)`, anyCaseWords([[Keyword, statements]]), pop),
      rule(re`${identifier}(?=[ \t]*=)`, Name, pop),
      otherwise(pop),
    ],
    root: [
      rule(/\s+/, Text),
      blockComment,
      rule(/;/, Punctuation, nextStatement),
      rule(/(?:then|else)\b/i, Keyword, nextStatement),
      rule(/%\*[^;]*;?/, Comment.Single),
      rule(/'[^']*(?:''[^']*)*(?:'(?:dt|[bdntx])\b|')?/i, Str.Single),
      rule(/"/, Str.Double, push('string')),
      rule(/(%macro)([ \t]+)(\w+)/i, [Keyword, Text, Name.Function]),
      rule(re`%${identifier}`, anyCaseWords([[Keyword, macroStatements]], Name.Function)),
      // Inside %str, a percent sign masks an unmatched quote or bracket.
      rule(/%['"()%]/, Str.Escape),
      rule(macroVariable, Variable),
      rule(/\d[\da-f]*x\b/i, Num.Hex),
      rule(/(?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+/i, Num),
      rule(/\d+/, Num.Integer),
      rule(re`\$(?:\w+\.\d*)?|[A-Za-z]\w*\.\d*(?=[\s;,)])`, Keyword.Type),
      rule(re`(?<=\.)${identifier}`, Name),
      rule(
        re`${identifier}(?=\()`,
        anyCaseWords([...known, [Name.Builtin, functions]], Name.Function),
      ),
      rule(identifier, anyCaseWords(known, Name)),
      rule(/[-+*/<>=^~|!&?@#%¬\\]/, Operator),
      strayMark,
    ],
    string: [
      rule(/""|[^"&]+/, Str.Double),
      rule(/"(?:(?:dt|[bdntx])\b)?/i, Str.Double, pop),
      rule(macroVariable, Str.Interpol),
      rule(/&/, Str.Double),
    ],
  },
});
