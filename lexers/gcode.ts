import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  Text,
  Variable,
  anyCaseWords,
  lexer,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { strayMark, whiteSpace } from './common/curly-syntax.ts';

export const meta: Meta = {
  title: 'G-code',
  aliases: ['nc'],
  filenames: ['*.gcode', '*.gco', '*.ngc', '*.cnc'],
  mimetypes: ['text/x-gcode'],
};

const vocabulary: WordList[] = [
  [
    Keyword,
    `break call continue do else elseif end endif endrepeat endsub endwhile goto if repeat return sub then
    while`,
  ],
  [Operator.Word, 'and eq ge gt le lt mod ne or xor'],
  [Name.Builtin, 'abs acos asin atan bcd bin cos exists exp fix fup ln round sin sqrt tan'],
];

export default lexer({
  states: {
    root: [
      whiteSpace,
      rule(/;.*/, Comment.Single),
      rule(/\([^)\n]*\)?/, Comment),
      rule(/^%.*|\*\d+$/, Comment.Preproc),
      // These show the rest of their line, or take it as a file's name.
      rule(/(M(?:23|28|30|32|117|118))( +)([^;\n(]+)/i, [Keyword, Text, Str]),
      rule(/[GM]\d+(?:\.\d+)?/i, Keyword),
      rule(/N\d+/i, Name.Label),
      rule(/O(?:\d+|<[^<>\n]*>)/i, Name.Function),
      rule(/#+(?:\d+|<[^<>\n]*>)?/, Variable),
      rule(/"[^"\n]*"?/, Str),
      rule(/(?:(?<=[A-Za-z])[+-])?(?:\d+\.\d*|\.\d+)/, Num.Float),
      rule(/(?:(?<=[A-Za-z])[+-])?\d+/, Num.Integer),
      rule(/[A-Za-z_]{2,}(?==)/, Name.Attribute),
      // Klipper's commands are words.
      rule(/(?<=^[ \t]*)[A-Z]+_\w+/, Name.Function),
      rule(/[A-Za-z_]{2,}/, anyCaseWords(vocabulary, Name)),
      rule(/[A-Za-z_]/, Name.Attribute),
      rule(/[-+*/=<>]/, Operator),
      strayMark,
    ],
  },
});
