import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  Text,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment, slashComment } from './common/comments.ts';
import { wide } from './common/identifiers.ts';
import { afterType, declared, name, namePart, numbers } from './common/jvm-syntax.ts';

export const meta: Meta = {
  title: 'Java',
  aliases: ['jsh', 'jshell'],
  filenames: ['*.java', '*.jav', '*.jsh'],
  mimetypes: ['text/x-java', 'text/x-java-source'],
  interpreters: ['java', 'jbang'],
  signature: /^import (?:static )?javax?\.[\w.*]+;|\bpublic static void main\(String/m,
};

const keywords: WordList[] = [
  [Keyword.Declaration, 'class interface enum', push('className')],
  [Keyword.Namespace, 'import package', push('path')],
  [
    Keyword,
    `assert break case catch continue default do else finally for goto if instanceof new return
    super switch this throw try while`,
  ],
  [
    Keyword.Declaration,
    `abstract const extends final implements native private protected public static strictfp
    synchronized throws transient volatile`,
  ],
  [Keyword.Type, 'boolean byte char double float int long short void'],
  [Keyword.Constant, 'true false null'],
];

const moduleWords = 'requires transitive static exports opens to uses provides with';

// Contextual keywords are names, except before what only the keyword could have after it.
const nameAhead = re`(?=[ \t]+(?!instanceof\b)${name})`;
const contextual = [
  rule(re`record(?= +${name} *[(<])`, Keyword.Declaration, push('className')),
  rule(re`(?:sealed|permits)${nameAhead}|non-sealed\b`, Keyword.Declaration),
  rule(re`var${nameAhead}`, Keyword.Type),
  rule(/yield(?=\s+(?:[^\s=.;,:?)<>*/&|+-]|[-+]+[\w(]))/, Keyword),
  rule(re`(?<=[\w)] |^[ \t]{2,40})when(?=\s+(?:[!(\d"]|${name}))`, Keyword),
  rule(
    re`(?:open +)?module(?= +${name}(?:\.${name})*[ \t\n]*\{)`,
    Keyword.Declaration,
    push('module'),
  ),
  rule(
    /(?:requires|exports|opens|uses|provides)(?= +[a-z][\w.]*(?:;| +[a-z]))/,
    Keyword.Declaration,
    push('module'),
  ),
];

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      slashComment,
      blockComment,
      rule(/(?<![^])#!.*/, Comment.Hashbang),
      rule(/"""(?:[^\\]|\\[^])*?(?:"""|\\?(?![^]))/, Str.Heredoc),
      rule(/"(?:[^"\\\n]|\\.)*["\\]?/, Str),
      rule(/'(?:[^'\\\n]{1,2}|\\u+[\da-fA-F]{4}|\\[0-7]{2,3}|\\.)'/, Str.Char),
      rule(/0[xX][\da-fA-F_]*(?:\.[\da-fA-F_]*)?[pP][+-]?\d[\d_]*[fFdD]?/, Num.Float),
      rule(/\d[\d_]*\.(?:[eE][+-]?\d[\d_]*)?[fFdD]?(?![\w.])/, Num.Float),
      rule(/0[0-7_]+[lL]?(?![\w.])/, Num.Oct),
      numbers(/[lL]/, /[fFdD]/),
      rule(/@interface\b/, Keyword.Declaration, push('className')),
      rule(re`@${name}(?:\.${name})*`, Name.Decorator),
      rule(re`(?<=\.)${name}`, words([[Keyword, 'class new super this']], Name.Attribute)),
      contextual,
      rule(re`[a-z_$]${namePart}*(?=\()`, words(keywords, Name.Function)),
      // A constructor, where it is declared.
      rule(re`${afterType}${name}(?=\()`, Name.Function),
      rule(re`${name}(?=:)(?=:\s*(?:for|while|do)\b)`, words(keywords, Name.Label)),
      rule(re`[A-Z][A-Z\d_]+(?![\w$${wide}])`, Name.Constant),
      rule(re`[A-Z]${namePart}*`, Name.Class),
      rule(name, words(keywords, Name)),
      rule(/\\u+[\da-fA-F]{4}/, Name),
      rule(/[-+*%&|^~<>=!?:;,()[\]{}]+|[./@#'`\\…]/, Operator),
    ],
    className: declared(Name.Class),
    path: [
      rule(/[ \t]+/, Text),
      rule(/(?:static|module)(?=[ \t])/, Keyword.Namespace),
      rule(re`${name}(?:\.${name})*(?:\.\*)?`, Name.Namespace, pop),
      otherwise(pop),
    ],
    module: [
      rule(/\s+/, Text),
      rule(/,/, Operator),
      rule(re`${name}(?:\.${name})*`, words([[Keyword.Declaration, moduleWords]], Name.Namespace)),
      otherwise(pop),
    ],
  },
});
