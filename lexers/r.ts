import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  lexer,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type Rules,
  type Token,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'R',
  aliases: ['s', 'splus', 'rscript'],
  filenames: ['*.R', '*.r', '.Rhistory', '.Rprofile', 'Rprofile.site'],
  mimetypes: ['text/x-r-source', 'text/x-r', 'text/x-R', 'application/x-r'],
  interpreters: ['Rscript'],
};

const reserved: WordList[] = [
  [Keyword, 'break else for function if in next repeat while'],
  [Keyword.Constant, 'FALSE Inf NA NA_character_ NA_complex_ NA_integer_ NA_real_ NULL NaN TRUE'],
];

const name = re`[A-Za-z._${wide}][\w.${wide}]*`;
const quoted = (quote: string, token: Token): Rules => [
  rule(re`${quote}`, token, pop),
  rule(re`[^${quote}\\]+|\\[^]?`, token),
];

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/#'.*/, Comment.Doc),
      rule(/#.*/, Comment.Single),
      rule(
        /[rR](["'])(-*)(?:\([^]*?(?:\)\2\1|(?![^]))|\[[^]*?(?:\]\2\1|(?![^]))|\{[^]*?(?:\}\2\1|(?![^])))/,
        Str,
      ),
      rule(/"/, Str.Double, push('double')),
      rule(/'/, Str.Single, push('single')),
      rule(/`(?:[^`\\\n]|\\.)*`?/, Name),
      rule(/0[xX][\da-fA-F]+(?:\.[\da-fA-F]*)?(?:[pP][+-]?\d+)?[Li]?/, Num.Hex),
      rule(/(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?[Li]?/, Num),
      rule(re`${name}(?=\()`, words([...reserved, [Keyword, 'return']], Name.Function)),
      rule(re`${name}(?= (?:<-|=) function\b)`, Name.Function),
      rule(re`(?<=[$@])${name}`, Name),
      rule(
        name,
        words([...reserved, [Name.Builtin, 'F LETTERS T letters month.abb month.name pi']], Name),
      ),
      rule(/\\(?= *\()/, Keyword),
      rule(/%[^%\n]*%|[-+*/^<>=!&|~?:$@%]/, Operator),
      rule(/[()[\]{},;\\…]/, Punctuation),
    ],
    double: quoted('"', Str.Double),
    single: quoted("'", Str.Single),
  },
});
