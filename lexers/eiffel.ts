import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  Text,
  anyCaseWords,
  lexer,
  pop,
  push,
  re,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { strayMark } from './common/curly-syntax.ts';
import { wideSigns } from './common/letters-and-signs.ts';
import { lineAt } from './common/lines.ts';

export const meta: Meta = {
  title: 'Eiffel',
  filenames: ['*.e'],
  mimetypes: ['text/x-eiffel'],
};

const keywords: WordList[] = [
  [
    Keyword,
    `across agent alias all as assign attached attribute check class convert create creation debug
    deferred detachable do else elseif end ensure expanded export external feature from frozen if
    indexing infix inherit inspect invariant is like local loop note obsolete old once only
    Precursor prefix redefine rename require rescue retry select separate some then undefine until
    variant when`,
  ],
  [Operator.Word, 'and implies not or xor'],
  [Keyword.Variable, 'Current Result'],
  [Keyword.Constant, 'True False Void'],
];

const escape = /%(?:\/\w+\/|.)/;

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/--.*/, Comment.Single),
      // A verbatim string closes with the same marker, first on its line.
      rule(/"([^\s"%[{]{0,20})([[{])[ \t]*\n/, ([opening, marker, bracket], context) => {
        const closing = `${bracket === '[' ? ']' : '}'}${marker}"`;
        const { text, position } = context;
        let end = position + opening.length;
        while (end < text.length && !lineAt(text, end).trimStart().startsWith(closing)) {
          end += lineAt(text, end).length + 1;
        }
        end = end < text.length ? text.indexOf(closing, end) + closing.length : text.length;
        context.emit(Str.Other, end - position);
      }),
      rule(/"/, Str.Double, push('string')),
      rule(re`'(?:${escape}|[^%\n]|[\ud800-\udbff].)'`, Str.Char),
      rule(/0x[\da-f_]+/i, Num.Hex),
      rule(/0c[0-7_]+/i, Num.Oct),
      rule(/0b[01_]+/i, Num.Bin),
      // Neither the interval `1..9` nor the call `1.out` has a fraction.
      rule(/(?:\d[\d_]*\.(?:\d[\d_]*|(?![.\w]))|\.\d[\d_]*)(?:e[+-]?\d+)?/i, Num.Float),
      rule(/\d[\d_]*/, Num.Integer),
      rule(/[A-Z][A-Z\d_]*\b/, anyCaseWords(keywords, Name.Class)),
      rule(/[A-Za-z_]\w*/, anyCaseWords(keywords, Name)),
      rule(re`:=|\.\.|[-+*/\\^<>=~?@#|&$!${wideSigns}]`, Operator),
      strayMark,
    ],
    string: [
      rule(re`%[ \t]*\n[ \t]*%?|${escape}`, Str.Escape),
      rule(/"|$/, Str.Double, pop),
      rule(/[^"%\n]+|%/, Str.Double),
    ],
  },
});
