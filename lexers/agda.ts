import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  Text,
  lexer,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { declaredName } from './common/curly-syntax.ts';
import { character, escape, insideComment, opensComment } from './common/haskell-syntax.ts';

export const meta: Meta = { title: 'Agda', filenames: ['*.agda'], mimetypes: ['text/x-agda'] };

const reserved: WordList[] = [
  [Keyword.Reserved, 'import module', push('moduleName')],
  [Keyword.Reserved, 'data record', push('typeName')],
  [
    Keyword.Reserved,
    `abstract codata coinductive constructor do eta-equality field forall hiding in inductive
    infix infixl infixr instance interleaved let macro mutual no-eta-equality opaque open overlap
    pattern postulate primitive private public quote quoteTerm renaming rewrite syntax tactic
    unfolding unquote unquoteDecl unquoteDef using variable where with`,
  ],
  [Operator.Word, '= | -> → : ? \\ λ ∀'],
];

// Almost any run of characters is one name, so that `x+y` and `2nd` are names.
const nameCharacter = /[^\s.;{}()@"]/;
const name = re`${nameCharacter}+`;
const nameEnd = re`(?!${nameCharacter})`;
const keywordEnd = re`(?:constructor|field|instance|postulate|private|variable)${nameEnd}`;

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/--.*/, Comment.Single),
      rule(/\{-#[^]*?(?:#-\}|(?![^]))/, Comment.Preproc),
      opensComment,
      rule(/\{![^]*?(?:!\}|(?![^]))/, Comment.Special),
      rule(/"/, Str, push('string')),
      character,
      rule(re`-?0x[\da-fA-F_]+${nameEnd}`, Num.Hex),
      rule(re`-?\d+(?:\.\d+(?:[eE][+-]?\d+)?|[eE][+-]?\d+)${nameEnd}`, Num.Float),
      rule(re`-?\d[\d_]*${nameEnd}`, Num.Integer),
      rule(re`(?:Set|Prop|SSet)ω?[\d₀-₉]*${nameEnd}`, Keyword.Type),
      rule(/\\(?=\w)/, Operator.Word),
      rule(re`(?<=^ *)(?!${keywordEnd})${name}(?= +:\s)`, Name.Function),
      rule(
        re`(?:as|to)(?= )(?<=(?:^(?:open )?import [^\n]*|renaming [^\n]*) ..)`,
        Keyword.Reserved,
      ),
      rule(name, words(reserved, Name)),
      rule(/[.;{}()@]/, Operator),
    ],
    comment: insideComment,
    string: [rule(/"|$/, Str, pop), rule(escape, Str.Escape), rule(/[^"\\\n]+|\\/, Str)],
    moduleName: declaredName(Name.Namespace, re`${name}(?:\.${name})*`),
    typeName: declaredName(Name.Class, name),
  },
});
