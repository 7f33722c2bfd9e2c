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

const statements = `abort array attrib axis by call cards class contrast continue create data
  datalines delete display dm do drop else end endsas error estimate file filename footnote format
  freq goto hbar histogram id if infile informat input insert keep label leave legend length libname
  link list lock lsmeans merge missing model modify ods options otherwise output plot put putlog quit
  random remove rename repeated replace retain return run scatter select series set stop table
  tables title update value var vbar vbox weight when where window xaxis yaxis`;

const macroStatements = `%abort %by %copy %do %else %end %global %goto %if %include %let %local %mend
  %put %return %symdel %syscall %sysexec %then %to %until %while`;

const known: WordList[] = [
  [
    Keyword,
    `as by case data datalines descending distinct do drop else end from full group having if inner into join
    keep left on order out output rename right select table then to union until when where while`,
  ],
  [Operator.Word, 'and between eq ge gt in le like lt ne not or'],
  [Keyword.Constant, '_all_ _character_ _error_ _infile_ _last_ _n_ _null_ _numeric_'],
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
      rule(re`${identifier}(?=\()`, anyCaseWords(known, Name.Function)),
      rule(identifier, anyCaseWords(known, Name)),
      rule(/[-+*/<>=^~|!&?@#%¬\\]/, Operator),
      rule(/[()[\]{},.:…]/, Punctuation),
    ],
    string: [
      rule(/""|[^"&]+/, Str.Double),
      rule(/"(?:(?:dt|[bdntx])\b)?/i, Str.Double, pop),
      rule(macroVariable, Str.Interpol),
      rule(/&/, Str.Double),
    ],
  },
});
