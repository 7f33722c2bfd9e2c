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
  include,
  lexer,
  pop,
  push,
  rule,
  words,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { stringBody } from './common/escaped-strings.ts';

export const meta: Meta = { title: 'Irb_output' };

export default lexer({
  states: {
    root: [
      rule(/ ?=>(?!\S)/, Punctuation, push('value')),
      rule(
        /[A-Z][\w:]*(?:Error|Exception)\b[: ].*|\(irb\):\d+:in .*|[ \t]*from \S+:\d+:in .*/,
        Generic.Error,
      ),
      rule(/[^\n]+\n?|\n/, Generic.Output),
    ],
    // A long value carries on over indented lines.
    value: [
      rule(/\n(?=[ \t])|(?<==> ?)\n(?=[[{#])/, Text),
      rule(/\n/, Text, pop),
      include('inspected'),
    ],
    object: [
      rule(/>/, Keyword.Type, pop),
      rule(/\n(?=[ \t])/, Text),
      rule(/$/, Text, pop),
      include('inspected'),
    ],
    inspected: [
      rule(/[^\S\n]+/, Text),
      rule(/#</, Keyword.Type, push('object')),
      rule(/"/, Str.Double, push('string')),
      rule(/0x[\da-f]+/, Num.Hex),
      rule(/\d+\.\d+(?:e[+-]?\d+)?/, Num.Float),
      rule(/\d+/, Num.Integer),
      rule(/@\w+/, Variable.Instance),
      rule(/[a-z_]\w*[?!]?:(?!\S)|(?<![\w:]):[A-Za-z_@$]\w*[?!]?/, Str.Symbol),
      rule(/[A-Z]\w*/, Name.Constant),
      rule(/\w+/, words([[Keyword.Pseudo, 'nil true false']], Name)),
      rule(/=>|[()[\]{},:.]/, Punctuation),
      rule(/[-=+*/<>]/, Operator),
      rule(/./, Text),
    ],
    string: stringBody(/"|$/, Str.Double),
  },
});
