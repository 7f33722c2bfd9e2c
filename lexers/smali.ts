import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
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
import { blanks, endOfStatement } from './common/assembly.ts';
import { charLiteral, lineString, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Smali',
  filenames: ['*.smali'],
  mimetypes: ['text/smali'],
  signature: /^\.class (?:[a-z]+ )*L[\w/$]+;/m,
};

const known: WordList[] = [
  [
    Keyword,
    `abstract annotation bridge build constructor declared-synchronized enum final interface
    native private protected public runtime static strictfp synchronized synthetic system
    transient varargs volatile`,
  ],
  [Keyword.Constant, 'true false null Infinity Infinityf NaN NaNf'],
];

const name = re`[\w$${wide}][\w$${wide}-]*`;
const comment = rule(/#.*/, Comment);
const primitive = /[VZBSCIJFD]/;
const classType = rule(re`(L)((?:${name}/)*)(${name})(;)`, [
  Keyword.Type,
  Name.Namespace,
  Name.Class,
  Punctuation,
]);

export default lexer({
  states: {
    root: [
      whiteSpace,
      comment,
      rule(/\.(?:(?:end|restart) )?[a-z][a-z-]*/, Keyword, push('operands')),
      rule(/[a-z][a-z\d]*(?:[-/][a-z\d]+)*(?![\w$]| *=)/, Operator.Word, push('operands')),
      otherwise(push('operands')),
    ],
    operands: [
      endOfStatement,
      blanks,
      comment,
      rule(/"/, Str, push('string')),
      rule(charLiteral, Str.Char),
      rule(re`(?<![\w$"]):${name}`, Name.Label),
      rule(re`(?:${name}|<(?:cl)?init>)(?=\()`, Name.Function),
      rule(re`(${name})(:)`, [Variable, Punctuation]),
      rule(/\(/, Punctuation, push('parameters')),
      classType,
      rule(re`\[|${primitive}\b`, Keyword.Type),
      rule(/[vp]\d+\b/, Name.Builtin),
      rule(/-?0x[\da-f]+[lst]?/i, Num.Hex),
      rule(/-?\d+(?:\.\d+(?:e-?\d+)?[fd]?|[fd])/i, Num.Float),
      rule(/-?\d+[lst]?/i, Num.Integer),
      rule(/\.(?:enum|subannotation)\b/, Keyword),
      rule(name, words(known, Name)),
      rule(/=/, Operator),
      strayMark,
    ],
    // Descriptors follow one another with nothing between them.
    parameters: [classType, rule(re`\[|${primitive}`, Keyword.Type), otherwise(pop)],
    string: lineString('"'),
  },
});
