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
  lexer,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import {
  character,
  insideComment,
  nameTail,
  opensComment,
  signs,
} from './common/haskell-syntax.ts';
import { wideLetters } from './common/letters-and-signs.ts';

export const meta: Meta = {
  title: 'GHC Core',
  filenames: ['*.dump-simpl', '*.dump-cse', '*.dump-ds', '*.dump-spec'],
  signature: /^=+ Tidy Core =+$/m,
};

const keywords: WordList[] = [
  [Keyword, 'case end forall in join joinrec jump let letrec of'],
  [Name.Constant, '__DEFAULT'],
];

// The compiler's own names mix letters and signs, as `$w$cshow` and `$c==` do.
const variable = re`[a-z_${wideLetters}][\w'$#${wideLetters}]*|\$[a-z][\w'${signs}]*`;
const constructor = re`(?:[CDN]:)?[A-Z]${nameTail}#*`;
const infoKeys = 'GblId|LclIdX?|Occ=|InlPrag=|Dmd=|OS=|Arity=|Unf=|Str=';

export default lexer({
  states: {
    root: [
      rule(/^={3,} .*/, Generic.Heading),
      rule(/^Result size of .*(?:\n +=.*)?/, Comment.Multiline),
      rule(/\s+/, Text),
      rule(/--(?: .*|-.*|$)|^\d{4}-\d\d-\d\d .*/, Comment.Single),
      opensComment,
      rule(re`\[(?=${infoKeys})`, Comment.Special, push('info')),
      rule(/"(?:[^"\\\n]|\\\s+\\|\\\S)*(?:"#?)?/, Str),
      character,
      rule(/-?\d+\.\d+(?:e-?\d+)?#{0,2}/, Num.Float),
      rule(/-?\d+(?:##?(?:(?:Int|Word)\d+)?)?/, Num.Integer),
      rule(/Rec(?= [{}])/, Keyword),
      rule(re`^(?!end Rec):?(?:[A-Z]${nameTail}\.)*${variable}`, Name.Function),
      rule(/(?<![\w.-])[a-z][\w.-]*(?=:[A-Z])/, Name.Namespace),
      rule(re`${constructor}|\[\]`, Keyword.Type),
      rule(variable, words(keywords, Variable)),
      rule(re`:(?=[A-Z])|\.(?![${signs}])|(?<=\w)\.|[()[\]{},;\x60']`, Punctuation),
      rule(re`[${signs}]+`, words([[Operator, '= \\ -> => :: @ @~']], Variable)),
    ],
    comment: insideComment,
    info: [
      rule(/\[/, Comment.Special, push('info')),
      rule(/\]/, Comment.Special, pop),
      rule(/"(?:[^"\\\n]|\\.)*"?|'.'|[^[\]"']+|'/, Comment.Special),
    ],
  },
});
