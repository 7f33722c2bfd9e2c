import {
  Comment,
  Keyword,
  Name,
  Operator,
  Str,
  lexer,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { nestedComment, slashComment } from './common/comments.ts';
import { lineString, numbers, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Dafny',
  aliases: ['dfy'],
  filenames: ['*.dfy'],
  mimetypes: ['text/x-dafny'],
};

const keywords: WordList[] = [
  [
    Keyword.Reserved,
    `abstract allocated as assert assume break by calc case class codatatype const constructor
    continue datatype decreases downto else ensures exists expect export extends for forall fresh
    function ghost hide if import in include invariant is iterator label lemma match method modifies
    modify module nameonly new newtype old opaque opened predicate print provides reads refines
    replaceable requires return returns reveal reveals static then this trait twostate type
    unchanged var while witness yield yields`,
  ],
  [Keyword.Constant, 'true false null'],
  [
    Keyword.Type,
    'bool char fp32 fp64 imap int iset map multiset nat object object? ORDINAL real seq set string',
  ],
];

// Apostrophes and question marks are letters, as in `x'` and `Nil?`.
const nameCharacter = re`[\w'?${wide}]`;

export default lexer({
  states: {
    root: [
      whiteSpace,
      slashComment,
      rule(/\/\*/, Comment.Multiline, push('comment')),
      rule(/@"(?:[^"]|"")*"?/, Str),
      rule(/"/, Str, push('string')),
      rule(/'(?:[^'\\\n]{1,2}|\\(?:U\{\w+\}|u\w{4}|.))'/, Str.Char),
      numbers({ binary: false, octal: false }),
      rule(/(?<=\{):\w+|@[A-Z]\w*/, Name.Decorator),
      rule(re`(?:array\d*\??|bv\d+)(?!${nameCharacter})`, Keyword.Type),
      rule(
        /(?:greatest|least)(?= +(?:lemma|predicate)\b)|(?<=[\w)|\]] )to(?= +[\w(|*])|!in\b/,
        Keyword.Reserved,
      ),
      rule(re`[A-Za-z_${wide}]${nameCharacter}*`, words(keywords, Name)),
      rule(/[-+*%&|^~<>=:]+|!=?|\/|\.\./, Operator),
      strayMark,
    ],
    string: lineString('"'),
    comment: nestedComment('comment', /\/\*/, /\*\//),
  },
});
