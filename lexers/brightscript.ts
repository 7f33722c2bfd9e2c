import {
  Comment,
  Keyword,
  Name,
  Operator,
  Punctuation,
  Str,
  Text,
  anyCaseWords,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { decimalNumbers, radixNumbers, remarks } from './common/basic-syntax.ts';
import { strayMark } from './common/curly-syntax.ts';
import { doubledQuoteBody } from './common/doubled-quotes.ts';

export const meta: Meta = {
  title: 'BrightScript',
  aliases: ['bs', 'brs'],
  filenames: ['*.brs'],
};

const keywords: WordList[] = [
  [Operator.Word, 'as', push('type')],
  [Operator.Word, 'and mod not or then'],
  [
    Keyword.Reserved,
    `catch continue dim each else elseif end endfor endfunction endif endsub endtry endwhile exit
    exitwhile false for function goto if in invalid let library line_num m next print return step
    stop sub throw to true try while`,
  ],
];

const types =
  'boolean double dynamic float function integer interface longinteger object string void';
const name = /[A-Za-z_]\w*[$%!#&]?/;

export default lexer({
  states: {
    root: [
      rule(/[^\S\n]+|\n+/, Text),
      remarks,
      rule(/#(?:const|if|else|end|error)(?:if)?\b.*/i, Comment.Preproc),
      rule(/"/, Str.Double, push('string')),
      radixNumbers,
      decimalNumbers(/[!#]/, /[%&]/),
      rule(re`^(${name})(:)$`, [anyCaseWords(keywords, Name.Label), Punctuation]),
      rule(re`(?<=\.)${name}(?=\()`, Name.Function),
      rule(re`(?<=[.@])${name}`, Name),
      rule(re`${name}(?=\()`, anyCaseWords(keywords, Name.Function)),
      rule(name, anyCaseWords(keywords, Name)),
      // `?` is short for `print`, except in optional chaining.
      rule(/(?<![\w)\]])\?/, Keyword.Reserved),
      rule(/[-+*/\\^<>=?@:]/, Operator),
      strayMark,
    ],
    string: doubledQuoteBody('"', Str.Double),
    type: [
      rule(/[ \t]+/, Text),
      rule(name, anyCaseWords([[Keyword.Type, types]], Name), pop),
      otherwise(pop),
    ],
  },
});
