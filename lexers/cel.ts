import {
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
import { slashComment } from './common/comments.ts';
import { lineString, longString, numbers, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = { title: 'Common Expression Language', filenames: ['*.cel'] };

const reserved: WordList[] = [
  [Keyword.Constant, 'true false null'],
  [Operator.Word, 'in'],
  [
    Keyword.Reserved,
    `as break const continue else for function if import let loop namespace package return var
    void while`,
  ],
];

const standard: WordList[] = [
  ...reserved,
  [Keyword.Type, 'bool bytes double duration dyn int string timestamp type uint'],
  [
    Name.Builtin,
    `all contains endsWith exists exists_one existsOne filter getDate getDayOfMonth getDayOfWeek
    getDayOfYear getFullYear getHours getMilliseconds getMinutes getMonth getSeconds has map
    matches size startsWith`,
  ],
];

export default lexer({
  states: {
    root: [
      whiteSpace,
      slashComment,
      rule(/(b?r|rb)("""[^]*?"""|'''[^]*?'''|"[^"\n]*"?|'[^'\n]*'?)/i, [Str.Affix, Str]),
      rule(/b(?=["'])/i, Str.Affix),
      rule(/"""/, Str, push('doubleBlock')),
      rule(/'''/, Str, push('singleBlock')),
      rule(/"/, Str, push('double')),
      rule(/'/, Str, push('single')),
      rule(/`[^`\n]+`/, Name),
      numbers({ leadingPoint: true, binary: false, octal: false }),
      rule(re`${identifier}(?=\()`, words(standard, Name.Function)),
      rule(re`(?=[A-Z])${identifier}(?=\{)`, Name.Class),
      rule(re`(?<=[.?])${identifier}`, Name),
      rule(
        identifier,
        words(
          [...reserved, [Keyword.Type, 'bool bytes double int list map null_type string uint']],
          Name,
        ),
      ),
      rule(/[-+*/%=!<>&|?]+/, Operator),
      strayMark,
    ],
    double: lineString('"'),
    single: lineString("'"),
    doubleBlock: longString('"""'),
    singleBlock: longString("'''"),
  },
});
