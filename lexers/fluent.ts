import {
  Comment,
  Name,
  Num,
  Punctuation,
  Str,
  Text,
  Variable,
  goto,
  include,
  lexer,
  pop,
  push,
  re,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { strayMark } from './common/curly-syntax.ts';

export const meta: Meta = {
  title: 'Fluent',
  aliases: ['ftl'],
  filenames: ['*.ftl'],
};

const name = /[a-zA-Z][\w-]*/;

export default lexer({
  states: {
    root: [
      rule(/^#.*/, Comment.Single),
      rule(re`^(${name})( *)(=)`, [Name.Constant, Text, Punctuation]),
      rule(re`^(-${name})( *)(=)`, [Name.Entity, Text, Punctuation]),
      rule(re`^( *)(\.${name})( *)(=)`, [Text, Name.Attribute, Text, Punctuation]),
      include('text'),
    ],
    text: [rule(/\{/, Punctuation, push('placeable')), rule(/[^{}\n]+|[}\n]/, Text)],
    // A new entry ends any placeable that was left open.
    closing: [rule(/\}/, Punctuation, pop), rule(re`^(?=#|-?${name} *=)`, Text, pop)],
    placeable: [
      include('closing'),
      rule(/[^\S\n]+|\n/, Text),
      rule(/->/, Punctuation, goto('variants')),
      rule(/\{/, Punctuation, push('placeable')),
      rule(/"/, Str.Double, push('string')),
      include('numbers'),
      rule(re`\$${name}`, Variable),
      rule(re`-${name}`, Name.Entity),
      rule(re`\.${name}|${name}(?=:)`, Name.Attribute),
      rule(re`${name}(?=\()`, Name.Builtin),
      rule(name, Name.Constant),
      strayMark,
    ],
    numbers: [rule(/-?\d+\.\d+/, Num.Float), rule(/-?\d+/, Num.Integer)],
    string: [
      rule(/"|$/, Str.Double, pop),
      rule(/\\(?:u[\da-fA-F]{4}|U[\da-fA-F]{6}|.)?/, Str.Escape),
      rule(/[^"\\\n]+/, Str.Double),
    ],
    variants: [
      include('closing'),
      rule(/^([ \t]*)(\*?)(\[)/, [Text, Punctuation.Indicator, Punctuation], push('variantKey')),
      include('text'),
    ],
    variantKey: [
      rule(/ +/, Text),
      include('numbers'),
      rule(name, Str.Symbol),
      rule(/\]?/, Punctuation, pop),
    ],
  },
});
