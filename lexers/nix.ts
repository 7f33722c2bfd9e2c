import {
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
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { bracedCode, dollarBrace } from './common/braced-code.ts';
import { blockComment, hashComment } from './common/comments.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Nix',
  aliases: ['nixos'],
  filenames: ['*.nix'],
  mimetypes: ['text/x-nix'],
  signature: /\bimport <nixpkgs>|\bstdenv\.mkDerivation (?:rec )?[{(]/,
};

const keywords: WordList[] = [
  [Keyword, 'if then else'],
  [Keyword.Declaration, 'let'],
  [Keyword.Namespace, 'in inherit with'],
  [Keyword.Reserved, 'assert rec'],
  [Keyword.Constant, 'true false null'],
  [Operator.Word, 'or'],
  [
    Name.Builtin,
    `abort baseNameOf builtins derivation dirOf fetchGit fetchMercurial fetchTarball fetchTree
    fromTOML import isNull map placeholder removeAttrs scopedImport throw toString`,
  ],
];

const name = re`[A-Za-z_${wide}][\w'${wide}-]*`;
const startsWord = /(?<![\w.+-])/;

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      hashComment,
      blockComment,
      rule(/^nix-repl>/, Generic.Prompt),
      rule(/"/, Str.Double, push('string')),
      rule(/''/, Str.Double, push('indentedString')),
      dollarBrace,
      // Without spaces, `a/b` is a path and `a:b` a URI.
      rule(re`${startsWord}(?:~|[\w.+-]*)\/(?=[\w.+-]|\$\{)`, Str.Other, push('path')),
      rule(re`${startsWord}[A-Za-z][A-Za-z\d+.-]*:[\w%/?:@&=+$,.!~*'-]+`, Str.Other),
      rule(/<[\w.+-]+(?:\/[\w.+-]+)*>/, Str.Other),
      rule(/(?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?/i, Num.Float),
      rule(/\d+/, Num.Integer),
      rule(re`(?<=\.)${name}`, Variable),
      rule(name, words(keywords, Variable)),
      rule(/\.\.\.|\/\/|\+\+|->|\|>|<\||&&|\|\||[=!<>]=|[-+*/<>=!?.@&|]/, Operator),
      rule(/[()[\]{},:;$'`\\~%^…]/, Punctuation),
    ],
    path: [rule(/(?:[\w.+-]|\/(?![/*]))+/, Str.Other), dollarBrace, otherwise(pop)],
    // In both kinds of string, `$${` is plain text.
    string: [
      rule(/"/, Str.Double, pop),
      rule(/\\[^]/, Str.Escape),
      dollarBrace,
      rule(/[^"\\$]+|\$\$|[^]/, Str.Double),
    ],
    indentedString: [
      rule(/''(?:['$]|\\[^])/, Str.Escape),
      rule(/''/, Str.Double, pop),
      dollarBrace,
      rule(/[^'$]+|\$\$|[^]/, Str.Double),
    ],
    ...bracedCode(Punctuation),
  },
});
