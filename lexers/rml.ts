import {
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  Text,
  Variable,
  goto,
  include,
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
import { blockComment, slashComment } from './common/comments.ts';
import { strayMark } from './common/curly-syntax.ts';

export const meta: Meta = {
  title: 'RML',
  filenames: ['*.rml'],
};

const reserved: WordList[] = [
  [Keyword, 'abs all any else empty false let matches none not null true var'],
  [Keyword, 'if', push('condition')],
  [Keyword, 'with', push('guard')],
];

const lowerName = /[a-z]\w*/;

// A lower-case name is an event type among trace expressions, and a variable among data.
export default lexer({
  states: {
    root: [
      include('tokens'),
      rule(/(?:let|var)\b/, Keyword, push('guard')),
      rule(re`${lowerName}(?=\()`, words(reserved)),
      rule(re`(${lowerName})(\()`, [Name.Function, Operator], push('arguments')),
      rule(lowerName, words(reserved, Name.Function)),
      rule(/([A-Z]\w*)(<)/, [Name.Class, Operator], push('parameters')),
      rule(/[A-Z]\w*/, Name.Class),
      rule(/\{(?=\s*(?:\w+|'[^'\n]*')\s*:)/, Operator, push('arguments')),
      include('signs'),
    ],
    tokens: [
      rule(/\s+/, Text),
      slashComment,
      blockComment,
      rule(/'(?:[^'\\\n]|\\.)*'?|"(?:[^"\\\n]|\\.)*"?/, Str),
      rule(/\d+\.\d+(?:[eE][+-]?\d+)?/, Num.Float),
      rule(/\d+/, Num.Integer),
      rule(/\.\.\./, Str.Symbol),
    ],
    signs: [rule(/[-+*/\\%=<>!?&|_()[\]{},:;.]/, Operator), strayMark],
    data: [
      include('tokens'),
      rule(/[A-Za-z]\w*(?=[ \t]*:)/, Name.Entity),
      rule(/[A-Za-z]\w*/, words([[Keyword, 'abs false not null true']], Variable)),
      rule(/[([{]/, Operator, push('arguments')),
      include('signs'),
    ],
    arguments: [rule(/[)\]}]/, Operator, pop), include('data')],
    parameters: [rule(/[>;]/, Operator, pop), include('data')],
    guard: [rule(/;/, Operator, pop), include('data')],
    condition: [rule(/\s+/, Text), rule(/\(/, Operator, goto('arguments')), otherwise(pop)],
  },
});
