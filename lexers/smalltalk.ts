import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  embed,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type Transition,
  type Rules,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Smalltalk',
  aliases: ['st', 'squeak', 'pharo'],
  filenames: ['*.st'],
  mimetypes: ['text/x-smalltalk'],
  interpreters: ['gst'],
};

const binary = /[-+*/\\~<>=@%|&?,]+/;
const string = /'[^']*(?:''[^']*)*'?/;
const temporaries = /\|[\w\s]*\|/;
const constants: WordList = [Name.Pseudo, 'false nil self super thisContext true'];
const control: WordList = [
  Name.Builtin,
  'ifFalse: ifTrue: new timesRepeat: whileFalse: whileTrue:',
];

const gaps = [rule(/\s+/, Text), rule(/"[^"]*"?/, Comment)];
const literals = (next?: Transition): Rules => [
  rule(string, Str, next),
  rule(/\$(?:[\ud800-\udbff].|[^])/, Str.Char, next),
  rule(re`#+(?:${identifier}(?::\w*)*|${binary}|${string})`, Str.Symbol, next),
  rule(/\d+r-?[\dA-Z]+(?:\.[\dA-Z]+)?(?:e-?\d+)?|\d+(?:\.\d+)?(?:[edq]-?\d+|s\d*\b)?/, Num, next),
];

// A name is a variable where an operand is due, and a message after one.
export default lexer({
  states: {
    root: [
      gaps,
      rule(/(?<![^])#!.*/, Comment.Hashbang),
      literals(push('message')),
      rule(/#[([]/, Str.Symbol, push('message', 'array')),
      rule(re`^(?![A-Z])${identifier}(?=[ \t]*\n[ \t])`, words([constants], Name.Function)),
      rule(re`^${identifier}:(?!=)`, Name.Function, push('methodPattern')),
      rule(re`${identifier}:(?!=)`, words([control], Name.Function)),
      rule(/!/, Keyword),
      rule(temporaries, embed('smalltalk', { state: 'temporaries' })),
      rule(re`(:)( *)(${identifier})([ \t]*)(\|?)`, [Operator, Text, Variable, Text, Punctuation]),
      rule(/[A-Z]\w*/, Name.Class, push('message')),
      rule(identifier, words([constants], Variable), push('message')),
      rule(/[)\]};]/, Punctuation, push('message')),
      rule(/[([{.|#`…]/, Punctuation),
      rule(re`:=?|[\^$]|${binary}`, Operator),
    ],
    message: [
      gaps,
      rule(re`${identifier}:(?!=)`, words([control], Name.Function), pop),
      rule(/_(?=\s)/, Operator, pop),
      // Method patterns and examples start at the margin, with no full stop before them.
      rule(re`(?<!^)${identifier}`, words([control, constants], Name.Function)),
      // Temporaries start their line or follow a pattern; `a | b | c` in brackets is two messages.
      rule(re`(?<=^[ \t]*)(?=${temporaries})|(?=\|[\w \t]*\|[ \t]*$)`, Text, pop),
      rule(binary, Name.Function, pop),
      otherwise(pop),
    ],
    methodPattern: [
      rule(/[ \t]+/, Text),
      rule(re`${identifier}:`, Name.Function),
      rule(identifier, Variable),
      otherwise(pop),
    ],
    temporaries: [gaps, rule(/\|/, Punctuation), rule(/\w+/, Variable)],
    array: [
      gaps,
      rule(/#?[([]/, Str.Symbol, push('array')),
      rule(/[)\]]/, Str.Symbol, pop),
      literals(),
      rule(re`${identifier}|[^]`, words([constants], Str.Symbol)),
    ],
  },
});
