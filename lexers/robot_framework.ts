import {
  Comment,
  Generic,
  Keyword,
  Name,
  Punctuation,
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
  type Meta,
  type Rules,
  type Token,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'Robot Framework',
  aliases: ['robot', 'robot-framework', 'robotframework'],
  filenames: ['*.robot', '*.resource'],
  mimetypes: ['text/x-robot', 'text/x-robotframework'],
  signature: /^\*\*\* (?:Settings|Test Cases|Keywords) \*\*\*/m,
};

// Cells are parted by two spaces, a tab or a pipe. One space is part of a cell.
const cellEnd = /(?= ?(?: {2}|\t|$)| \|(?!\S))/;
const gap = rule(/[ \t]+/, Text);
const pipe = rule(/(?<!\S)\|(?!\S)/, Punctuation);
const comment = rule(/#.*/, Comment);
const lineEnd = rule(/$/, Text, pop);
const variable = rule(/[$@&%]\{/, Variable, push('variable'));
const continuation = rule(/\.\.\.(?!\S)/, Punctuation, goto('arguments'));

const escape = rule(/\\./, Str.Escape);

const cell = (token: Token): Rules => [
  rule(cellEnd, Text, pop),
  variable,
  escape,
  rule(/[^\s$@&%\\]+|[^]/, token),
];

const headers = [
  rule(/^(?:\| +)?\*+ ?(?:settings?|variables?)\b.*/i, Generic.Heading, goto('settings')),
  rule(/^(?:\| +)?\*+ ?comments?\b.*/i, Generic.Heading, goto('comments')),
  rule(/^(?:\| +)?\*.*/, Generic.Heading, goto('bodies')),
  rule(/\n/, Text),
];

const control = /FOR|WHILE|TRY|EXCEPT|FINALLY|IF|ELSE IF|ELSE|END|BREAK|CONTINUE|RETURN|VAR|GROUP/;

export default lexer({
  start: ['bodies'],
  states: {
    root: [include('bodies')],
    comments: [headers, rule(/.+/, Comment)],
    settings: [headers, gap, pipe, comment, otherwise(push('setting'))],
    bodies: [
      headers,
      rule(/^\| (?=[^\s|])/, Punctuation, push('step', 'title')),
      rule(/^(?=[^\s|#.$@&])/, Text, push('step', 'title')),
      otherwise(push('step')),
    ],
    setting: [
      continuation,
      rule(
        /(?:Suite|Test|Task) (?:Setup|Teardown|Template)\b|Library\b|Resource\b|Variables\b/i,
        Name.Pseudo,
        goto('step'),
      ),
      rule(/[A-Za-z]+(?: [A-Za-z]+)*/, Name.Pseudo, goto('arguments')),
      otherwise(goto('arguments')),
    ],
    step: [
      lineEnd,
      gap,
      pipe,
      comment,
      continuation,
      rule(/(\[)(Setup|Teardown|Template)(\])/i, [Punctuation, Name.Pseudo, Punctuation]),
      rule(/(\[)([A-Za-z ]+)(\])/, [Punctuation, Name.Pseudo, Punctuation], goto('arguments')),
      rule(re`${control}${cellEnd}`, Keyword, goto('arguments')),
      rule(/(?:Given|When|Then|And|But)(?= \S)/i, Name.Builtin),
      rule(re`([$@&]\{[^{}\n]*\})( ?=)?${cellEnd}`, [Variable, Punctuation]),
      otherwise(goto('arguments', 'keyword')),
    ],
    arguments: [
      lineEnd,
      gap,
      pipe,
      comment,
      rule(re`(?:IN(?: RANGE| ENUMERATE| ZIP)?|ELSE(?: IF)?|AND|AS)${cellEnd}`, Keyword),
      otherwise(push('argument')),
    ],
    title: cell(Name.Label),
    keyword: cell(Name.Function),
    argument: cell(Str),
    variable: [
      rule(/\}|$/, Variable, pop),
      rule(/\{/, Variable, push('variable')),
      rule(/[^{}\n]+/, Variable),
    ],
  },
});
