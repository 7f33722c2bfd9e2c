// The insides of JavaScript's objects and classes. No word is reserved where a member begins, so
// each member has two states: one for its name, and `memberRest` for whatever follows.
import {
  Keyword,
  Name,
  Operator,
  Punctuation,
  Text,
  goto,
  include,
  leave,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Rules,
} from '../../src/engine/vocabulary.ts';
import { wide } from './identifiers.ts';

const word = re`[a-z_$][\w$${wide}]*`;
const key = re`[A-Za-z_$${wide}][\w$${wide}]*`;
const parameters = re`\([^()]*\)(?:: [^=\n]+?)?|${key}`;
/** What follows the name of a variable or a field that holds a function. */
export const assignedFunction = re` = (?:async )?(?:function\b|${parameters} =>)`;

const rest = push('memberRest');
const importedName = words([[Keyword, 'default']], Name.Other);

const memberStart: Rules = [
  include('trivia'),
  rule(/\}/, Punctuation, pop),
  rule(/[,;]/, Punctuation),
  // An excerpt may leave out the head of a method, and so put its statements here.
  rule(/(?:for|if|return|switch|while)(?= \([^)])/, Keyword, push('memberRest', 'operand')),
  rule(/(?:break|continue|return)(?=;)/, Keyword),
  rule(/new(?=[ (<])(?<!(?:async|static) new)(?! *[=:])/, Keyword, rest),
  rule(re`${word}(?=[(<])`, Name.Function, rest),
  rule(re`${word}(?= \(|\?[(<]|${assignedFunction})`, Name.Function, rest),
  rule(re`${word}(?=[,;:}])`, Name.Other, rest),
  rule(re`${word}(?= *[=:}]|[?!]:)`, Name.Other, rest),
  // The braces of `import` and `export` are read as an object too.
  rule(re`${word}(?= as )`, importedName, push('renaming')),
  rule(/\*/, Operator),
  rule(/(?:async|static)(?=[ *#])/, Keyword),
  include('modifiers'),
  otherwise(rest),
];

export const memberStates: Record<string, Rules> = {
  object: [
    rule(re`${key}(?=:)`, Name.Attribute, rest),
    rule(re`${key}(?=\?:)`, Name.Attribute, rest),
    memberStart,
  ],
  classBody: [rule(/static(?= ?\{)/, Keyword, push('statement')), memberStart],
  renaming: [
    rule(/ /, Text),
    rule(/as(?= )/, Keyword),
    rule(word, importedName, pop),
    otherwise(pop),
  ],
  memberRest: [
    rule(/[,;]/, Punctuation, pop),
    rule(/\}/, Punctuation, leave(2)),
    // A line ends a member, unless an operator ends the line.
    rule(/(?<![-+*/%&|^=<?:.\s])[ \t]*(?:\n|(?=\/\/))/, Text, pop),
    // The body of a method is the end of it.
    rule(/(?<=[\w\s)\]>])\{/, Punctuation, goto('braces')),
    rule(/=>/, Operator, push('statement')),
    include('bracketing'),
  ],
  // Brackets are counted only within a member, to keep their commas from ending it.
  bracketing: [
    rule(/[([]/, Punctuation, push('brackets')),
    rule(/[)\],;]/, Punctuation),
    include('nesting'),
  ],
  brackets: [rule(/[)\]]|(?=\})/, Punctuation, pop), include('bracketing')],
};
