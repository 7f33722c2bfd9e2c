import {
  Comment,
  Generic,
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
  pop,
  push,
  re,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'Nial',
  filenames: ['*.ndf', '*.nlg'],
};

const known: WordList[] = [
  [
    Keyword,
    `begin case do else elseif end endcase endfor endif endrepeat endwhile exit expression external
    for from gets if is local nonlocal repeat then until variable while with`,
  ],
  [Keyword.Constant, 'true false null pi'],
  [
    Name.Builtin,
    `accumulate across bycols bykey byrows converse down each eachall eachboth eachleft eachright
    filter fold fork grade inner iterate leaf outer partition rank recur reduce reducecols
    reducerows sort team timeit twig`,
  ],
  [
    Keyword.Pseudo,
    `op operation tr transformer abs allbools allchars allin allints allnumeric allreals and append
    apply arccos arcsin arctan assign atomic axes blend cart catenate ceiling char charrep choose
    close cols content cos cosh count cull cut cutall depth deparse descan diverse display divide
    drop dropright empty equal erase eval except execute exp expr fault find findall first flip
    floor front fuse getfile gradeup grid gt gte hitch host in innerproduct inverse isboolean ischar
    isfault isinteger isphrase isreal isstring laminate last like link list ln load loaddefs log
    lt lte match mate max min minus mix mod not notin numeric open opposite or pack pair parse pass
    phrase pick picture place placeall plus positions post power prod product putfile quotient raise
    random reach read readchar readfile readscreen reciprocal reshape rest reverse rotate rows save
    scan second seek set shape simple sin single sinh solitary solve sortup split sqrt string
    sublist sum take takeright tally tan tanh tell third times tolower tonumber toupper transpose
    type unequal up update updateall valence value void write writechars writefile writescreen`,
  ],
];

const phraseText = /[^\s()[\]{}#,;]*/;

export default lexer({
  states: {
    root: [
      // A remark runs to the next blank line, and a comment to its semicolon.
      rule(/^[ \t]*#.*(?:\n[ \t]*\S.*)*/, Comment.Multiline),
      rule(/%[^;]*;?/, Comment.Multiline),
      rule(/[^\S\n]+|\n/, Text),
      rule(/'/, Str.Single, push('string')),
      rule(/`.?/, Str.Char),
      rule(re`"${phraseText}`, Str.Symbol),
      rule(re`\?${phraseText}`, Generic.Error),
      rule(/-?(?:(?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+)/i, Num.Float),
      rule(/-?\d+/, Num.Integer),
      rule(/[lo]+(?![\w&])/i, Num.Bin),
      rule(/[A-Za-z_&][\w&]*/, anyCaseWords(known, Variable)),
      rule(/:=|[()[\]{},:;.…]/, Punctuation),
      rule(/[-+*/<>=~!@#|^\\$]/, Operator),
    ],
    string: [rule(/''/, Str.Escape), rule(/'/, Str.Single, pop), rule(/[^']+/, Str.Single)],
  },
});
