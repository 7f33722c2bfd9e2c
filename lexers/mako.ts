import {
  Comment,
  Keyword,
  Name,
  Operator,
  Str,
  Text,
  embed,
  lexer,
  pop,
  push,
  re,
  rule,
  type Meta,
  type Rules,
} from '../src/engine/vocabulary.ts';
import { bracketedCode, stringLiteral } from './common/code-extent.ts';
import { whiteSpace } from './common/curly-syntax.ts';
import { between, codeUntil, parentOption, parentText, until } from './common/templates.ts';

export const meta: Meta = {
  title: 'Mako',
  aliases: ['html+mako'],
  filenames: ['*.mako', '*.mao'],
  mimetypes: ['application/x-mako', 'text/html+mako'],
  options: parentOption,
};

const python = embed('python');
const expression = rule(/\$\{/, bracketedCode(Comment.Preproc, python, { opaque: stringLiteral }));
const controlLine = /^[ \t]*(?:%|##)/;
const continued = /(?:\\\n|.)*/;

const quoted = (quote: string): Rules => [
  rule(re`${quote}`, Str, pop),
  expression,
  rule(re`[^${quote}$]+|\$`, Str),
];

export default lexer({
  options: { parent: 'html' },
  embeds: ['python'],
  states: {
    root: [
      rule(/^([ \t]*)(##.*)/, [Text, Comment.Single]),
      rule(/^[ \t]*%%/, parentText),
      rule(/^([ \t]*)(%)([ \t]*)(end[a-z]+)/, [Text, Comment.Preproc, Text, Keyword]),
      rule(re`^([ \t]*)(%)(${continued})`, [Text, Comment.Preproc, python]),
      rule(between(/<%doc>/, /<\/%doc>/), Comment.Multiline),
      rule(/(<%)(text)\b/, [Comment.Preproc, Name.Builtin], push('literal', 'tag')),
      rule(/(<\/?%)(\w[\w.:]*)/, [Comment.Preproc, Name.Builtin], push('tag')),
      rule(/<%!?/, Comment.Preproc, push('code')),
      expression,
      rule(until(re`<\/?%|\$\{|${controlLine}`), parentText),
    ],
    literal: [rule(/(?=<\/%text>)/, Text, pop), rule(until(/<\/%text>/), parentText)],
    code: codeUntil(/%>/, python),
    tag: [
      whiteSpace,
      rule(/[\w:-]+/, Name.Attribute),
      rule(/[=,]/, Operator),
      rule(/"/, Str, push('doubleQuoted')),
      rule(/'/, Str, push('singleQuoted')),
      rule(/(?:\/?>)?/, Comment.Preproc, pop),
    ],
    doubleQuoted: quoted('"'),
    singleQuoted: quoted("'"),
  },
});
