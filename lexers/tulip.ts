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
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Meta,
  type Rules,
} from '../src/engine/vocabulary.ts';
import { strayMark } from './common/curly-syntax.ts';

export const meta: Meta = {
  title: 'Tulip',
  filenames: ['*.tlp'],
  mimetypes: ['text/x-tulip', 'application/x-tulip'],
  interpreters: ['tulip'],
};

const name = /[A-Za-z][\w-]*/;
const escape = rule(/\\(?:u[\da-fA-F]{4}|[^])/, Str.Escape);

/** The rules of a state inside braces, which nest in every kind of string. */
const braced = (state: string, inside: Rules): Rules => [
  rule(/\{/, Str, push(state)),
  rule(/\}/, Str, pop),
  inside,
  rule(/[^{}\\$]+|[\\$]/, Str),
];

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/#.*/, Comment),
      rule(re`@${name}`, Keyword),
      rule(re`\.${name}`, Name.Tag),
      rule(re`-${name}[:?]?`, Name.Label),
      rule(re`\$${name}?`, Variable),
      rule(re`%${name}`, Name.Function),
      rule(re`\x60${name}`, Operator.Word),
      rule(re`(\\${name})(\{)`, [Name.Function, Str], push('macroString')),
      rule(re`\\${name}?`, Name.Function),
      rule(/'\{/, Str, push('rawString')),
      rule(/'[^\s()[\]{};]*/, Str),
      rule(/"\{/, Str, push('template')),
      rule(/"/, Str, push('string')),
      rule(/-?\d+(?:\.\d+)?/, Num),
      rule(name, Name),
      rule(/</, Comment.Preproc, push('splice')),
      rule(/[-+*/=>!?~%&|^_()[\]{},:;.…]/, Punctuation),
      strayMark,
    ],
    // A macro's pattern variable, with the kind of token that it takes: `<name:IDENT>`.
    splice: [
      rule(/>/, Comment.Preproc, pop),
      rule(/[ \t]+/, Text),
      rule(/[*:]/, Punctuation),
      rule(/[A-Z][\w-]*/, Keyword.Type),
      rule(name, Variable),
      otherwise(pop),
    ],
    string: [rule(/"/, Str, pop), escape, rule(/[^"\\]+|\\/, Str)],
    rawString: braced('rawString', []),
    macroString: braced('macroString', [escape]),
    template: braced('template', [
      escape,
      rule(/\$\(/, Str.Interpol, push('interpolation')),
      rule(re`\$${name}`, Str.Interpol),
    ]),
    interpolation: [rule(/\)/, Str.Interpol, pop), include('nesting')],
    parentheses: [rule(/\)/, Punctuation, pop), include('nesting')],
    nesting: [rule(/\(/, Punctuation, push('parentheses')), include('root')],
  },
});
